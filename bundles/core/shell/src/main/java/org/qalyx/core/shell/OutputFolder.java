package org.qalyx.core.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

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

    OutputFolder(Path target) {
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
