package org.qalyx.core.contracts;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary folder, which holds the kit's own data and all that checks write. */
final class Scratch implements AutoCloseable {
    private static final List<String> RESOURCES = List.of(
            "examples.yaml",
            "cohort.yaml",
            "linear.yaml",
            "patients.csv",
            "studies.csv",
            "arms.csv",
            "contrasts.csv",
            "survival.csv",
            "psa.csv");
    private final Path root;

    Scratch() {
        try {
            root = Files.createTempDirectory("qalyx-contracts");
            for (String name : RESOURCES) {
                try (InputStream in = Objects.requireNonNull(Scratch.class.getResourceAsStream(name), name)) {
                    Files.copy(in, root.resolve(name));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Path resource(String name) {
        return root.resolve(name);
    }

    Path newFolder() {
        try {
            return Files.createTempDirectory(root, "run");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
