package org.qalyx.frontends.plugins.manage;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;

/** The command {@code plugins remove}. It goes by the files, so it can remove a jar that does not load. */
@Component(property = "name=plugins-remove")
public final class RemoveTool implements Tool {
    @Override
    public Signature signature() {
        return Signature.of(
                "Removes an installed plug-in.",
                Argument.of(Argument.Kind.TEXT, "name", "The name of the bundle, or of its jar file."),
                Argument.of(Argument.Kind.FLAG, "site", "Remove it from the site's folder.")
                        .orElse(false),
                Argument.of(Argument.Kind.TEXT, "version", "The version to remove, if several are installed.")
                        .optional());
    }

    @Override
    public Result run(Arguments arguments, Context context) {
        Folder folder = Folder.of(arguments.flag("site"));
        String name = arguments.text("name");
        Optional<String> version = version(arguments);
        Predicate<BundleJar> isMeant =
                jar -> jar.isCalled(name) && version.map(jar.version()::equals).orElse(true);
        List<BundleJar> found = folder.jars().stream().filter(isMeant).toList();
        if (found.isEmpty()) {
            throw absent(name + version.map(wanted -> " " + wanted).orElse(""), isMeant, folder);
        }
        if (found.size() > 1) {
            throw new InputException(
                    Location.NOWHERE,
                    "Several jars are called '" + name + "': "
                            + found.stream()
                                    .map(jar -> jar.version() + " in " + jar.fileName())
                                    .collect(Collectors.joining(", "))
                            + ".",
                    "Choose one with --version, or by the name of its file.");
        }
        BundleJar jar = found.get(0);
        folder.remove(jar);
        Result result = new Result("Plug-in " + jar.label())
                .put("bundle", jar.isBroken() ? null : jar.name())
                .put("version", jar.isBroken() ? null : jar.version())
                .put("scope", folder.scope())
                .put("file", jar.file().toString())
                .say("Removed " + jar.file() + ".");
        Folder other = Folder.of(!folder.site());
        if (!jar.isBroken()
                && Files.isReadable(other.path())
                && other.jars().stream().anyMatch(jar::isTwinOf)) {
            result.warn(jar.label() + " is still installed " + other.whose() + ".");
        }
        return result;
    }

    private static Optional<String> version(Arguments arguments) {
        try {
            return arguments.has("version")
                    ? Optional.of(BundleJar.fullVersion(arguments.text("version")))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw arguments.fault(
                    "version", "'" + arguments.text("version") + "' is not a version.", "Write one such as 1.2.0.");
        }
    }

    private static InputException absent(String label, Predicate<BundleJar> isMeant, Folder folder) {
        if (Folder.shipped().stream().anyMatch(isMeant)) {
            return new InputException(
                    Location.NOWHERE,
                    "'" + label + "' is part of Qalyx, and cannot be removed.",
                    "Name a plug-in that was installed afterwards.");
        }
        String cause = "'" + label + "' is not installed " + folder.whose() + ".";
        Folder other = Folder.of(!folder.site());
        if (other.jars().stream().anyMatch(isMeant)) {
            return new InputException(
                    Location.NOWHERE,
                    cause,
                    "It is installed " + other.whose() + ": " + (other.site() ? "add" : "leave out") + " --site.");
        }
        List<String> present = folder.jars().stream().map(BundleJar::label).toList();
        return new InputException(
                Location.NOWHERE,
                cause,
                present.isEmpty()
                        ? "The folder " + folder.path() + " holds no plug-in."
                        : "Name one of these: " + String.join(", ", present) + ".");
    }
}
