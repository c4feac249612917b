package org.qalyx.tests.runs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Run;

/** A small invented model with an include, a table beside its folder, and one named by its full path. */
final class Study {
    /** The new strategy costs price + fee + tax = 130 and gains p QALYs, whose mean is 0.5: an ICER of 260. */
    static final String MODEL = """
            format: 1
            include: parts/prices.yaml
            outcomes: {cost: {}, qaly: {}}
            decision: {threshold: 300}
            strategies:
              old: {spent: 0, gained: 0}
              new:
                spent: price + lookup(fees.amount, 1) + lookup(taxes.amount, 1)
                gained: p
            parameters:
              p: {distribution: beta, alpha: 5, beta: 5}
            structure:
              type: tree
              start: end
              nodes:
                end: {on_entry: {cost: spent, qaly: gained}}
            scenarios:
              dear: {parameters.price: 200}
            analyses:
              psa: {draws: 50}
            """;

    private Study() {}

    static Path in(Path folder) throws IOException {
        write(folder.resolve("data/t.csv"), "key,amount\r\n1,20\r\n");
        Path taxes = write(folder.resolve("far/t.csv"), "key,amount\n1,10\n");
        write(
                folder.resolve("model/parts/prices.yaml"),
                "parameters: {price: 100}\ntables: {fees: {file: ../../data/t.csv}, taxes: {file: '" + taxes + "'}}");
        return write(folder.resolve("model/m.yaml"), MODEL);
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static void edit(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        assertTrue(text.contains(from), from);
        Files.writeString(file, text.replace(from, to));
    }

    static void delete(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** The standard methods without the renderers, which are slow and which a stored run does not depend on. */
    static ClassPathCatalogue methods() {
        ClassPathCatalogue catalogue = new ClassPathCatalogue();
        catalogue
                .installed()
                .removeIf(plugin ->
                        plugin.kind() == Renderer.class && !plugin.name().equals("csv"));
        return catalogue;
    }

    static Run reproduce(Shell shell, Path folder) {
        return new Run(shell.reproduce(folder, 1, Progress.NONE));
    }
}
