package org.qalyx.core.shell;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.core.model.PluginFailure;

/** Finds the plug-in behind a failure from the classes on its stack trace, so that calls which succeed pay nothing. */
final class Blame {
    private static final int MOST_CAUSES = 20;
    /** Any code may be on top when the stack runs out. Only what recurs is to blame. */
    private static final int RECURRING = 10;

    private final Map<InstalledPlugin, Class<?>> used;

    private Blame(Map<InstalledPlugin, Class<?>> used) {
        this.used = used;
    }

    static <T> T around(BoundPlugins plugins, Supplier<T> command) {
        try {
            return command.get();
        } catch (InputException | CancellationException | PluginFailure explained) {
            throw explained;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
            Optional<String> message = new Blame(plugins.classes()).explain(failure);
            if (message.isPresent()) {
                throw new PluginFailure(message.get(), failure);
            }
            throw failure;
        }
    }

    private Optional<String> explain(Throwable failure) {
        List<Throwable> chain = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        Throwable root = chain.get(chain.size() - 1);
        List<InstalledPlugin> culprits = List.of();
        for (int i = chain.size() - 1; i >= 0 && culprits.isEmpty(); i--) {
            culprits = culprits(chain.get(i));
        }
        if (culprits.stream().anyMatch(plugin -> !plugin.isStandard())) {
            return Optional.of("The " + titles(culprits, " or the ") + " failed: " + reason(root));
        }
        List<InstalledPlugin> added =
                used.keySet().stream().filter(plugin -> !plugin.isStandard()).toList();
        if (failure instanceof UncheckedIOException || (culprits.isEmpty() && added.isEmpty())) {
            return Optional.empty();
        }
        // An added plug-in may have handed over something that broke other code, and left no trace on the stack.
        return Optional.of((culprits.isEmpty() ? "The command" : "The " + titles(culprits, " or the ")) + " failed: "
                + reason(root)
                + (added.isEmpty() ? "" : " The cause may lie in the " + titles(added, " or the ") + "."));
    }

    /** Returns the plug-ins of the innermost bundle on the stack: the one whose own class is there, or else all. */
    private List<InstalledPlugin> culprits(Throwable failure) {
        List<String> frames = Arrays.stream(failure.getStackTrace())
                .map(StackTraceElement::getClassName)
                .toList();
        List<String> classes = frames.stream()
                .distinct()
                .filter(name ->
                        !(failure instanceof StackOverflowError) || Collections.frequency(frames, name) >= RECURRING)
                .toList();
        for (String name : classes) {
            List<InstalledPlugin> owners = where(used.keySet(), type -> shareBundle(type, name));
            for (String caller : owners.isEmpty() ? List.<String>of() : classes) {
                List<InstalledPlugin> exact = where(owners, type -> (caller + "$").startsWith(type.getName() + "$"));
                if (!exact.isEmpty()) {
                    return exact;
                }
            }
            if (!owners.isEmpty()) {
                return owners;
            }
        }
        return List.of();
    }

    private List<InstalledPlugin> where(Collection<InstalledPlugin> plugins, Predicate<Class<?>> test) {
        return plugins.stream()
                .filter(plugin -> test.test(Objects.requireNonNull(used.get(plugin))))
                .toList();
    }

    private static boolean shareBundle(Class<?> plugin, String className) {
        ClassLoader loader = plugin.getClassLoader();
        if (Objects.equals(loader, Blame.class.getClassLoader())) {
            // Without a framework all classes have one loader.
            return className.startsWith(plugin.getPackageName() + ".");
        }
        try {
            return Objects.equals(
                    loader, Class.forName(className, false, loader).getClassLoader());
        } catch (ClassNotFoundException | LinkageError | RuntimeException foreign) {
            return false;
        }
    }

    private static String titles(List<InstalledPlugin> plugins, String separator) {
        return plugins.stream().map(InstalledPlugin::title).collect(Collectors.joining(separator));
    }

    private static String reason(Throwable root) {
        if (root instanceof StackOverflowError) {
            return "it called itself without end (StackOverflowError).";
        }
        String detail = root.getClass().getSimpleName() + (root.getMessage() == null ? "" : ": " + root.getMessage());
        return root instanceof LinkageError || root instanceof ClassNotFoundException
                ? "it needs code that is missing here, or was built for another version (" + detail + ")."
                : "it stopped with an error (" + detail + ").";
    }
}
