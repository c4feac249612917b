package org.qalyx.frontends.server.api;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** The service's folder, of a known format and held by this process alone. The system drops the lock if it dies. */
final class DataFolder implements AutoCloseable {
    private static final String FORMAT = "1";
    /** Closing any channel to a file drops the process's lock on it, so a second one must never be opened. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    final Path submissions;
    final Path runs;
    final Path scratch;
    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
        submissions = root.resolve("submissions");
        runs = root.resolve("runs");
        scratch = root.resolve("scratch");
    }

    static DataFolder open(Path given) throws IOException {
        Path root = Files.createDirectories(given).toRealPath();
        if (!HELD.add(root)) {
            throw inUse(root);
        }
        DataFolder folder;
        try {
            folder = new DataFolder(
                    root, FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException failure) {
            HELD.remove(root);
            throw failure;
        }
        try {
            folder.prepare();
            return folder;
        } catch (IOException | RuntimeException failure) {
            folder.close();
            throw failure;
        }
    }

    private void prepare() throws IOException {
        if (lock.tryLock() == null) {
            throw inUse(root);
        }
        Path format = root.resolve("format");
        List<Path> parts = List.of(submissions, runs, scratch);
        if (!Files.exists(format)) {
            if (parts.stream().anyMatch(Files::exists)) {
                throw fault(
                        root,
                        "holds a folder named submissions, runs or scratch that the service did not make.",
                        "Choose an empty folder with --data.");
            }
            Disk.publish(Files.writeString(root.resolve("format.new"), FORMAT + "\n"), format);
        }
        if (!Files.readString(format).strip().equals(FORMAT)) {
            throw fault(
                    root,
                    "is not of format " + FORMAT + ", which this version of Qalyx reads.",
                    "Use the version that wrote it, or choose another folder with --data.");
        }
        for (Path part : parts) {
            Files.createDirectories(part);
        }
        Disk.flush(root);
    }

    @Override
    public synchronized void close() throws IOException {
        if (lock.isOpen()) {
            try {
                lock.close();
            } finally {
                HELD.remove(root);
            }
        }
    }

    private static InputException inUse(Path root) {
        return fault(
                root, "is in use by another Qalyx service.", "Stop that one, or choose another folder with --data.");
    }

    static InputException fault(Path root, String cause, String remedy) {
        return new InputException(Location.NOWHERE, "The data folder " + root + " " + cause, remedy);
    }
}
