package org.qalyx.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the files are, and how large the work is. */
final class Setup {
    static final boolean SMOKE = "1".equals(System.getenv("QALYX_BENCH_SMOKE"));

    private Setup() {}

    /** Returns a number of draws or patients, cut down in a smoke test. */
    static int size(int full) {
        return SMOKE ? Math.max(10, full / 20) : full;
    }

    static Path model(String name) {
        return Path.of(System.getProperty("bench.models"), name + ".yaml");
    }

    static Path executable() {
        return Path.of(System.getProperty("bench.distribution"), "bin", "qalyx");
    }

    /** Writes a file that lasts until the benchmarks end. */
    static Path write(String name, CharSequence text) {
        try {
            return Files.writeString(Path.of(System.getProperty("bench.scratch"), name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
