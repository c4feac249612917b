package org.qalyx.frontends.server.api;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** File operations that leave either the old state or the new one, whenever the process or the machine stops. */
final class Disk {
    /** Windows cannot open a folder to flush it. */
    private static final boolean FLUSHES_FOLDERS = File.separatorChar == '/';

    private Disk() {}

    /** Flushes a file or a whole folder, and only then gives it its name. */
    static void publish(Path draft, Path target) throws IOException {
        for (Path path : deepestFirst(draft)) {
            flush(path);
        }
        move(draft, target);
    }

    static void move(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        flush(Objects.requireNonNull(to.getParent()));
    }

    static void flush(Path path) throws IOException {
        boolean folder = Files.isDirectory(path);
        if (!folder || FLUSHES_FOLDERS) {
            try (FileChannel channel =
                    FileChannel.open(path, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }

    static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            for (Path path : deepestFirst(tree)) {
                Files.deleteIfExists(path);
            }
        }
    }

    /** Lists the files under a folder by their relative names, leaving out hidden ones and links. */
    static List<String> visibleFiles(Path folder) throws IOException {
        return deepestFirst(folder).stream()
                .filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                .map(path -> folder.relativize(path).toString().replace('\\', '/'))
                .filter(name -> !name.startsWith(".") && !name.contains("/."))
                .sorted()
                .toList();
    }

    private static List<Path> deepestFirst(Path tree) throws IOException {
        try (Stream<Path> paths = Files.walk(tree)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
    }
}
