package org.qalyx.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Reads a whole file, and says in plain words why it cannot. */
final class FileBytes {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final int MOST_NEIGHBOURS = 1000;

    private FileBytes() {}

    /** Reads a file that messages call by another name. */
    static byte[] read(Path file, Path name, Setting at, Limits limits, String limit) {
        return read(
                file,
                name,
                at,
                limits.get(limit),
                "Use a smaller file, or raise the limit '" + limit + "' in config/limits.properties.");
    }

    static byte[] read(Path file, Path name, Setting at, long limit, String remedyIfLarger) {
        if (Files.isDirectory(file)) {
            throw at.fault("'" + name + "' is a folder, not a file.", "Name the file inside it.");
        }
        int most = (int) Math.min(limit, LARGEST_ARRAY);
        try (InputStream stream = Files.newInputStream(file)) {
            if (Files.size(file) <= most) {
                // A pipe has no size, so the reading is bounded too.
                byte[] bytes = stream.readNBytes(most + 1);
                if (bytes.length <= most) {
                    return bytes;
                }
            }
            throw at.fault("The file '" + name + "' is larger than the limit of " + most + " bytes.", remedyIfLarger);
        } catch (NoSuchFileException e) {
            throw at.fault(
                    "The file '" + name + "' does not exist.", suggestion(file) + "Check its name and its folder.");
        } catch (AccessDeniedException e) {
            throw at.fault("You are not allowed to read the file '" + name + "'.", "Check its permissions.");
        } catch (IOException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            throw at.fault(
                    "The file '" + name + "' cannot be read (" + reason(e) + ").",
                    "Check its name, and close any program that has it open.");
        }
    }

    /** A file system's own message starts with the whole path. */
    private static String reason(IOException failure) {
        return Objects.toString(
                failure instanceof FileSystemException known ? known.getReason() : failure.getMessage(),
                "no reason given");
    }

    private static String suggestion(Path file) {
        try (Stream<Path> neighbours = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            List<String> names = neighbours
                    .limit(MOST_NEIGHBOURS)
                    .map(path -> String.valueOf(path.getFileName()))
                    .sorted()
                    .toList();
            return Wording.nearest(String.valueOf(file.getFileName()), names)
                    .map(name -> "Did you mean '" + name + "'? ")
                    .orElse("");
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }
}
