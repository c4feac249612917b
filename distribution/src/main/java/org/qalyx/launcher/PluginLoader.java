package org.qalyx.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Loads the plug-ins of a command that is not the service.
 *
 * <p>The candidate is the jar that is to be verified or installed. The command learns of it from the properties
 * {@code qalyx.plugin.candidate} (its bundle's location), the same with {@code .sha256} (of the bytes loaded) and, if it
 * failed, with {@code .problem} and {@code .remedy}.
 */
record PluginLoader(Platform platform, List<Path> shipped, String version, Consumer<String> warn) {
    private static final String CANDIDATE = "qalyx.plugin.candidate";

    void load(List<Path> installed, Invocation invocation) throws LaunchException {
        List<Path> jars = withoutCopies(installed);
        Optional<Path> candidate = invocation.candidate();
        if (candidate.isPresent()) {
            admit(candidate.get(), jars);
        }
        platform.add(jars).forEach((jar, problem) -> {
            String remedy = problem.startsWith(Gate.REFUSED)
                    ? "Ask whoever keeps that list to add it"
                    : "Ask its author for a jar that fits Qalyx " + version;
            if (!candidate.equals(Optional.of(jar))) {
                warn.accept("Warning: the plug-in " + jar + " " + problem + ". Qalyx goes on without it. " + remedy
                        + ", or remove it from the folder.");
                return;
            }
            System.setProperty(CANDIDATE + ".remedy", remedy + ".");
            System.setProperty(CANDIDATE + ".problem", problem);
            if (!invocation.is("plugins", "install")) {
                warn.accept("The plug-in " + jar + " " + problem + ".");
            }
        });
        candidate.flatMap(platform::loadedHash).ifPresent(hash -> System.setProperty(CANDIDATE + ".sha256", hash));
    }

    /** Puts the candidate in the place of any plug-in of its name and version. */
    private void admit(Path candidate, List<Path> jars) throws LaunchException {
        Optional<String> identity = Jars.identity(candidate);
        Predicate<Path> isTwin = jar -> identity.isPresent() && identity.equals(Jars.identity(jar));
        Optional<Path> builtIn = shipped.stream().filter(isTwin).findFirst();
        if (builtIn.isEmpty()) {
            jars.removeIf(isTwin.or(candidate::equals));
            jars.add(candidate);
        } else if (!Jars.areEqual(builtIn.get(), candidate)) {
            throw LaunchException.badCall(candidate + " has the name and version of a bundle that is part of Qalyx, "
                    + identity.orElseThrow() + ". Ask its author to give it a name of its own.");
        }
        System.setProperty(CANDIDATE, builtIn.orElse(candidate).toUri().toString());
    }

    /** A user may well have installed the very jar that the site has. */
    private static List<Path> withoutCopies(List<Path> jars) {
        List<Path> kept = new ArrayList<>();
        Map<String, Path> first = new HashMap<>();
        for (Path jar : jars) {
            Path twin = Jars.identity(jar)
                    .map(identity -> first.putIfAbsent(identity, jar))
                    .orElse(null);
            if (twin == null || !Jars.areEqual(twin, jar)) {
                kept.add(jar);
            }
        }
        return kept;
    }
}
