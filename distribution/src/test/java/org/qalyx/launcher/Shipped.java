package org.qalyx.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has left what is shipped. */
final class Shipped {
    static final Path HOME = Path.of(System.getProperty("shipped.home"));
    static final Path ZIP = Path.of(System.getProperty("shipped.zip"));
    static final String VERSION = System.getProperty("shipped.version");
    static final Path EXAMPLE_PLUGINS = Path.of(System.getProperty("example.plugins"));

    /** The mean of a log-uniform between 1 and 100 is 99 / ln 100. */
    static final double LOG_UNIFORM_MEAN = 99 / Math.log(100);

    private Shipped() {}

    static List<Path> bundles() throws IOException {
        try (Stream<Path> jars = Files.list(HOME.resolve("bundles"))) {
            return jars.sorted().toList();
        }
    }

    /** Writes a tree in which the cost of the strategy {@code treat} is the one parameter. */
    static Path modelWithPrice(Path file, String distribution) throws IOException {
        return Files.writeString(file, """
                format: 1
                name: One price
                outcomes: {cost: {}, qaly: {}}
                decision: {threshold: 20000}
                strategies:
                  wait: {paid: 0, health: 0.5}
                  treat: {paid: price, health: 0.6}
                parameters:
                  price: %s
                structure:
                  type: tree
                  start: end
                  nodes:
                    end: {on_entry: {cost: paid, qaly: health}}
                """.formatted(distribution));
    }
}
