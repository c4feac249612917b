package org.qalyx.core.shell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** One file to be written whole or not at all. */
final class OutputFile {
    /** Writes the bytes. */
    interface Content {
        void writeTo(Path file) throws IOException;
    }

    private final Path target;
    private final boolean replace;

    /** Refuses a file that is in the way now, rather than after the work. */
    OutputFile(Path target, boolean replace) {
        this.target = target.toAbsolutePath();
        this.replace = replace;
        if (Files.isDirectory(target)) {
            throw fault("This is a folder.", "Name another file with --out.");
        }
        if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw inTheWay();
        }
    }

    void write(Content content) {
        try {
            Path folder = Objects.requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            // A temporary file would be readable only by its owner; a file in a temporary folder has the usual rights.
            Path work = Files.createTempDirectory(folder, ".qalyx-");
            Path fresh = work.resolve(String.valueOf(target.getFileName()));
            try {
                content.writeTo(fresh);
                Workers.stopIfCancelled();
                moveIntoPlace(fresh);
            } finally {
                Files.deleteIfExists(fresh);
                Files.delete(work);
            }
        } catch (IOException | UncheckedIOException failure) {
            Workers.stopIfCancelled();
            throw fault(
                    "The file cannot be written: " + failure.getMessage() + ".",
                    "Close it if it is open in another program, or name another with --out.");
        }
    }

    private void moveIntoPlace(Path fresh) throws IOException {
        if (replace) {
            Files.move(fresh, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        try {
            Files.move(fresh, target);
        } catch (FileAlreadyExistsException appeared) {
            throw inTheWay();
        }
    }

    private InputException inTheWay() {
        return fault("This file exists already.", "Name another with --out, or add --replace to overwrite it.");
    }

    private InputException fault(String cause, String remedy) {
        return new InputException(Location.NOWHERE, target + ": " + cause, remedy);
    }
}
