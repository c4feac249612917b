package org.qalyx.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Where plug-ins are kept. The site's folder and the user's need not exist; one named by {@code --plugins} must. */
record PluginFolders(Path site, Path user, List<Path> named) {
    static PluginFolders locate(Path home, List<String> options) throws LaunchException {
        List<Path> named = new ArrayList<>();
        for (String option : options) {
            named.add(existing(option));
        }
        // Java takes user.home from the account, and ignores a HOME that the user has set.
        Optional<String> userHome = File.separatorChar == '/' ? variable("HOME") : Optional.empty();
        Path user = Path.of(userHome.orElse(System.getProperty("user.home")), ".qalyx", "plugins");
        return new PluginFolders(
                chosen("QALYX_SITE_PLUGINS", home.resolve("plugins")), chosen("QALYX_USER_PLUGINS", user), named);
    }

    /** Returns the folders in the order of loading. One that is named twice counts once. */
    List<Path> all() {
        return Stream.concat(Stream.of(site, user), named.stream()).distinct().toList();
    }

    List<Path> jars(Consumer<String> warn) {
        List<Path> jars = new ArrayList<>();
        for (Path folder : all()) {
            try {
                jars.addAll(Jars.in(folder));
            } catch (NoSuchFileException e) {
                // Nothing has been installed there yet.
            } catch (IOException e) {
                warn.accept("Warning: the plug-in folder " + folder + " is no folder or cannot be read."
                        + " Qalyx goes on without its plug-ins.");
            }
        }
        return jars;
    }

    /** Returns the folders as one text, for the service to watch. */
    String joined() throws LaunchException {
        List<String> names = all().stream().map(Path::toString).toList();
        for (String name : names) {
            if (name.contains(File.pathSeparator)) {
                throw LaunchException.badCall("The service cannot watch the plug-in folder " + name + ", which has '"
                        + File.pathSeparator + "' in its name. Rename the folder.");
            }
        }
        return String.join(File.pathSeparator, names);
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    private static Path chosen(String variable, Path usual) throws LaunchException {
        Path folder;
        try {
            folder = variable(variable).map(Path::of).orElse(usual);
        } catch (InvalidPathException e) {
            throw LaunchException.badCall(variable + " is not the name of a folder. Correct it, or unset it.");
        }
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.toAbsolutePath().normalize();
        }
    }

    private static Path existing(String name) throws LaunchException {
        String cause;
        try {
            if (!name.isEmpty()) {
                // Opening the folder shows whether it is one, and can be read.
                try (var unused = Files.newDirectoryStream(Path.of(name))) {
                    return Path.of(name).toRealPath();
                }
            }
            cause = "no folder is named";
        } catch (NoSuchFileException | InvalidPathException e) {
            cause = "there is no folder '" + name + "'";
        } catch (NotDirectoryException e) {
            cause = "'" + name + "' is a file, not a folder";
        } catch (IOException e) {
            cause = "the folder '" + name + "' cannot be read";
        }
        throw LaunchException.badCall("--plugins: " + cause + ". Name the folder that holds the plug-ins' jar files.");
    }
}
