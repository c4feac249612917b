package org.qalyx.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the launcher must know of the arguments before the front end, which checks them, has started. */
record Invocation(List<String> words, List<String> pluginFolders, boolean help) {
    private static final String PLUGINS = "--plugins";
    private static final Set<String> WITH_VALUE = Set.of("--seed", "--threads", "--out");

    static Invocation of(String... arguments) {
        List<String> words = new ArrayList<>();
        List<String> folders = new ArrayList<>();
        boolean help = false;
        Iterator<String> rest = List.of(arguments).iterator();
        while (rest.hasNext()) {
            String argument = rest.next();
            if (argument.equals("--")) {
                rest.forEachRemaining(words::add);
            } else if (argument.equals(PLUGINS)) {
                folders.add(rest.hasNext() ? rest.next() : "");
            } else if (argument.startsWith(PLUGINS + "=")) {
                folders.add(argument.substring(PLUGINS.length() + 1));
            } else if (argument.equals("--help") || argument.equals("-h")) {
                help = true;
            } else if (WITH_VALUE.contains(argument) && rest.hasNext()) {
                rest.next();
            } else if (!argument.startsWith("-")) {
                words.add(argument);
            }
        }
        return new Invocation(List.copyOf(words), List.copyOf(folders), help);
    }

    boolean is(String... command) {
        return words.size() >= command.length
                && words.subList(0, command.length).equals(List.of(command));
    }

    /** Returns the jar that is to be verified or installed. If there is no such file, the command says so. */
    Optional<Path> candidate() {
        if (help || !(is("plugins", "verify") || is("plugins", "install"))) {
            return Optional.empty();
        }
        // The value of an option that the launcher does not know may come first.
        List<String> rest = words.subList(2, words.size());
        Optional<String> name = rest.stream()
                .filter(Jars::isJarName)
                .findFirst()
                .or(() -> rest.stream().findFirst());
        try {
            return name.isPresent() && Files.isRegularFile(Path.of(name.get()))
                    ? Optional.of(Path.of(name.get()).toRealPath())
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
