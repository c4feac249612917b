package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The zip, unpacked into a folder with a space in its name and started as a user would start it. */
final class Unzipped {
    record Finished(int status, String out, String err) {
        JsonNode json() throws IOException {
            assertEquals(0, status, err);
            return new ObjectMapper().readTree(out);
        }
    }

    record Started(Process process, Path out, Path err) {
        Finished finish() throws IOException, InterruptedException {
            if (!process.waitFor(2, TimeUnit.MINUTES)) {
                process.destroyForcibly();
                fail("Qalyx did not end: " + Files.readString(err));
            }
            return new Finished(process.exitValue(), Files.readString(out), Files.readString(err));
        }
    }

    private final Path folder;
    private final Path home;
    private final Path temporary;

    @SuppressWarnings("unchecked")
    Unzipped(Path folder) throws IOException {
        this.folder = folder;
        Path target = folder.resolve("my programs");
        try (FileSystem zip = FileSystems.newFileSystem(Shipped.ZIP, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = target.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
                Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(entry));
            }
        }
        home = target.resolve("qalyx-" + Shipped.VERSION);
        temporary = Files.createDirectory(folder.resolve("temporary"));
    }

    Path home() {
        return home;
    }

    Path script() {
        return home.resolve("bin/qalyx");
    }

    /** Stands in for the real user's folder, which no test may touch. */
    Path userPlugins() {
        return folder.resolve("user's plug-ins");
    }

    /** Returns the bundle caches that exist now. */
    List<Path> caches() throws IOException {
        try (Stream<Path> files = Files.list(temporary)) {
            return files.toList();
        }
    }

    Finished run(String... arguments) throws IOException, InterruptedException {
        return start(arguments).finish();
    }

    Started start(String... arguments) throws IOException {
        return start(
                Map.of(),
                Stream.concat(Stream.of(script().toString()), Stream.of(arguments))
                        .toList());
    }

    Started start(Map<String, String> environment, List<String> command) throws IOException {
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().remove("QALYX_CONFIG");
        builder.environment().remove("QALYX_SITE_PLUGINS");
        builder.environment().put("QALYX_USER_PLUGINS", userPlugins().toString());
        builder.environment().put("QALYX_CACHE", "off");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("QALYX_JAVA_OPTS", "-Djava.io.tmpdir=" + temporary);
        builder.environment().putAll(environment);
        return new Started(builder.start(), out, err);
    }
}
