package org.qalyx.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the jars to install. */
final class Jars {
    private static final String OPTION = "--plugins";

    private Jars() {}

    /** Returns the jars in the folder of each {@code --plugins}. A folder that is named twice counts once. */
    static List<Path> ofPluginOptions(List<String> arguments) throws LaunchException {
        Set<Path> jars = new LinkedHashSet<>();
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        Iterator<String> options = arguments.subList(0, end).iterator();
        while (options.hasNext()) {
            String option = options.next();
            if (option.equals(OPTION)) {
                jars.addAll(inPluginFolder(options.hasNext() ? options.next() : ""));
            } else if (option.startsWith(OPTION + "=")) {
                jars.addAll(inPluginFolder(option.substring(OPTION.length() + 1)));
            }
        }
        return List.copyOf(jars);
    }

    /** Returns a folder's jars by name, so that every launch installs them in the same order. */
    static List<Path> in(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder.toRealPath())) {
            return files.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private static List<Path> inPluginFolder(String name) throws LaunchException {
        String cause;
        try {
            if (!name.isEmpty()) {
                return in(Path.of(name));
            }
            cause = "no folder is named";
        } catch (NoSuchFileException | InvalidPathException e) {
            cause = "there is no folder '" + name + "'";
        } catch (NotDirectoryException e) {
            cause = "'" + name + "' is a file, not a folder";
        } catch (IOException e) {
            cause = "the folder '" + name + "' cannot be read";
        }
        throw LaunchException.badCall(OPTION + ": " + cause + ". Name the folder that holds the plug-ins' jar files.");
    }
}
