package org.qalyx.core.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.core.shell.runs.Recording;

/**
 * Puts a report's files into a folder, all or none. They replace those of an earlier report, which a list in the folder
 * names; any other file there is left alone, and is never overwritten.
 */
final class OutputFolder {
    /** Writes the files. */
    interface Content {
        void writeTo(Path directory) throws IOException;
    }

    private static final String LIST = ".qalyx-files";

    private final Path target;

    private final List<Path> inputs;

    /** The inputs are the files that the report's command read. None of them is ever changed or removed. */
    OutputFolder(Path target, List<Path> inputs) {
        this.inputs = inputs;
        this.target = target.toAbsolutePath().normalize();
    }

    void write(Content content) {
        try {
            boolean exists = Files.exists(target);
            Path home = exists ? target : Files.createDirectories(Objects.requireNonNull(target.getParent()));
            Path work = Files.createTempDirectory(home, ".qalyx-");
            try {
                Path fresh = Files.createDirectory(work.resolve("new"));
                content.writeTo(fresh);
                Files.write(fresh.resolve(LIST), filesUnder(fresh));
                Workers.stopIfCancelled();
                if (exists) {
                    replace(fresh, work.resolve("old"));
                } else {
                    Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                delete(work);
            }
        } catch (IOException | UncheckedIOException failure) {
            Workers.stopIfCancelled();
            throw fault("The results cannot be written there: " + failure.getMessage() + ".");
        }
    }

    private void replace(Path fresh, Path old) throws IOException {
        Set<String> earlier = new LinkedHashSet<>(List.of(LIST));
        if (Files.isRegularFile(target.resolve(LIST))) {
            earlier.addAll(Files.readAllLines(target.resolve(LIST)));
        }
        earlier.removeIf(name -> !isOwnFile(name));
        List<String> names = filesUnder(fresh);
        for (String name : names) {
            if (Files.exists(target.resolve(name)) && !earlier.contains(name)) {
                throw fault("The folder holds a file " + name + " that Qalyx did not write.");
            }
        }
        Set<String> spared = spared(earlier, fresh);
        earlier.removeAll(spared);
        Files.write(fresh.resolve(LIST), spared, StandardOpenOption.APPEND);
        Deque<Path[]> moves = new ArrayDeque<>();
        try {
            for (String name : earlier) {
                move(target.resolve(name), old.resolve(name), moves);
            }
            for (String name : names) {
                move(fresh.resolve(name), target.resolve(name), moves);
            }
        } catch (IOException failure) {
            for (Path[] move : moves) {
                Files.move(move[1], move[0]);
            }
            throw failure;
        }
    }

    /** A command that read stored inputs leaves those that it does not store again, since they may be the only copies. */
    private Set<String> spared(Set<String> earlier, Path fresh) throws IOException {
        Set<Path> read = new HashSet<>();
        for (Path input : inputs) {
            if (Files.isRegularFile(input)) {
                read.add(input.toRealPath());
            }
        }
        boolean readsStored = false;
        Set<String> spared = new LinkedHashSet<>();
        for (String name : earlier) {
            boolean stored = name.startsWith(Recording.INPUTS);
            boolean replaced = Files.exists(fresh.resolve(name));
            if (read.contains(target.resolve(name).toRealPath())) {
                if (!stored || (replaced && Files.mismatch(target.resolve(name), fresh.resolve(name)) >= 0)) {
                    throw new InputException(
                            new Location("--out", 1, 1),
                            "This command reads " + name + " from the run in " + target
                                    + ", which its results would replace.",
                            "Choose another folder, such as a new one inside this one.");
                }
                readsStored = true;
            }
            if (stored && !replaced) {
                spared.add(name);
            }
        }
        return readsStored ? spared : Set.of();
    }

    private boolean isOwnFile(String name) {
        boolean plain = name.matches("[^/\\\\:\\x00]+(/[^/\\\\:\\x00]+)*")
                && !List.of(name.split("/")).contains("..");
        return plain && Files.isRegularFile(target.resolve(name));
    }

    private static void move(Path from, Path to, Deque<Path[]> done) throws IOException {
        Files.createDirectories(Objects.requireNonNull(to.getParent()));
        Files.move(from, to);
        done.push(new Path[] {from, to});
    }

    private static List<String> filesUnder(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> directory.relativize(path).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    private static void delete(Path directory) throws IOException {
        try (Stream<Path> paths = Files.walk(directory)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private InputException fault(String cause) {
        return new InputException(
                new Location("--out", 1, 1), target + ": " + cause, "Choose another folder, or make room in this one.");
    }
}
