package org.qalyx.frontends.plugins.manage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;

/** The command {@code plugins install}. */
@Component(property = "name=plugins-install")
public final class InstallTool implements Tool {
    private static final String CANDIDATE = "qalyx.plugin.candidate";

    /** The names that OSGi allows. Felix takes any, but this one becomes the name of a file. */
    private static final Pattern NAME = Pattern.compile("[\\w-][\\w.-]*");

    @Override
    public Signature signature() {
        return Signature.of(
                "Checks that a plug-in starts, and installs it. A plug-in runs with your rights: install only one that you trust.",
                Argument.of(Argument.Kind.TEXT, "jar", "The plug-in's jar file."),
                Argument.of(Argument.Kind.FLAG, "site", "Install it for every user of this installation.")
                        .orElse(false));
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        Folder folder = Folder.of(arguments.flag("site"));
        try {
            BundleJar jar = candidate(arguments.text("jar"));
            Trial trial = new Trial(jar.file().toUri().toString());
            List<String> problems = trial.problems();
            if (!problems.isEmpty()) {
                throw refusal(jar, String.join("; ", problems), "Ask its author for a corrected jar.");
            }
            requireLastingProviders(jar, trial.needs(), folder);
            return install(jar, trial, folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the jar, if it is a plug-in that the launcher could start. */
    private static BundleJar candidate(String name) throws IOException {
        BundleJar jar = BundleJar.read(existing(name));
        if (!jar.isBroken()
                && Folder.shipped().stream().anyMatch(shipped -> shipped.name().equals(jar.name()))) {
            throw refusal(
                    jar,
                    "has the name of a bundle that is part of Qalyx, " + jar.name(),
                    "A plug-in needs a name of its own.");
        }
        if (!jar.file().toUri().toString().equals(System.getProperty(CANDIDATE))) {
            throw refusal(jar, "was not loaded when Qalyx started", "Run: qalyx plugins install JAR");
        }
        String problem = System.getProperty(CANDIDATE + ".problem");
        if (problem != null) {
            throw refusal(jar, problem, System.getProperty(CANDIDATE + ".remedy", ""));
        }
        if (!NAME.matcher(jar.name()).matches()) {
            throw refusal(
                    jar,
                    "is called '" + jar.name() + "'",
                    "Ask its author for a Bundle-SymbolicName of letters, digits, '.', '-' and '_'.");
        }
        return jar;
    }

    private static Path existing(String name) throws IOException {
        try {
            if (Files.isRegularFile(Path.of(name))) {
                return Path.of(name).toRealPath();
            }
        } catch (InvalidPathException e) {
            // No file can have that name.
        }
        throw new InputException(Location.NOWHERE, "There is no file '" + name + "'.", "Name the plug-in's jar file.");
    }

    /** What only this launch or this user has loaded will be missing when others come to use the plug-in. */
    private static void requireLastingProviders(BundleJar jar, List<Path> needs, Folder folder) {
        List<BundleJar> lasting = Stream.of(Folder.shipped(), Folder.of(true).jars(), folder.jars())
                .flatMap(List::stream)
                .toList();
        for (Path need : needs) {
            if (lasting.stream().noneMatch(BundleJar.read(need)::isTwinOf)) {
                throw refusal(
                        jar, "needs " + need + ", which is not installed " + folder.whose(), "Install that jar first.");
            }
        }
    }

    private static Result install(BundleJar jar, Trial trial, Folder folder) throws IOException {
        String sha256 = System.getProperty(CANDIDATE + ".sha256", "");
        Set<String> otherVersions = new LinkedHashSet<>();
        for (Folder place : List.of(Folder.of(true), Folder.of(false))) {
            for (BundleJar other : place.jars()) {
                if (other.isTwinOf(jar) && !BundleJar.sha256(other.file()).equals(sha256)) {
                    throw refusal(
                            jar,
                            "differs from " + other.file() + ", which is " + jar.label() + " too",
                            "Give the new jar a new version, or first run: qalyx plugins remove " + jar.name()
                                    + " --version " + jar.version() + place.option());
                }
                if (other.name().equals(jar.name()) && !other.isTwinOf(jar)) {
                    otherVersions.add(other.version());
                }
            }
        }
        Optional<Path> present = folder.jars().stream()
                .filter(jar::isTwinOf)
                .map(BundleJar::file)
                .findFirst();
        Path file = present.orElseGet(() -> folder.add(jar, sha256));
        List<String> methods = trial.methods();
        Result result = new Result("Plug-in " + jar.label())
                .put("bundle", jar.name())
                .put("version", jar.version())
                .put("scope", folder.scope())
                .put("file", file.toString())
                .put("sha256", sha256)
                .put("changed", present.isEmpty())
                .put("methods", methods)
                .put("other_versions", List.copyOf(otherVersions))
                .say((present.isEmpty() ? "Installed " : "It is installed already ") + folder.whose() + ", as " + file
                        + ".");
        if (methods.isEmpty()) {
            result.warn("The jar offers no method. That is right for a library; otherwise ask its author why.");
        } else {
            result.say("It offers: " + String.join(", ", methods) + ".");
        }
        if (!otherVersions.isEmpty()) {
            result.say("Also installed: version " + String.join(", ", otherVersions)
                    + ". A model chooses one with 'requires'.");
        }
        trial.clashes()
                .forEach(clash -> result.warn(clash + " That name is an error until one of the two is removed."));
        return result;
    }

    private static InputException refusal(BundleJar jar, String clause, String remedy) {
        return new InputException(
                Location.NOWHERE, jar.file() + " " + clause + ".", "Nothing was installed. " + remedy);
    }
}
