package org.qalyx.tests.pooling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Small models whose cost is one pooled number. */
final class Models {
    private Models() {}

    /** Writes a model beside studies.csv, whose lines are given with semicolons between them. */
    static Path withTable(String table, String yaml) {
        Path model = Harness.file(
                "format: 1\nname: Pooling\noutcomes: {cost: {discount: 0}, qaly: {discount: 0}}\ndecision: {threshold: 1}\nstrategies: {a: {k: 0}, b: {k: 1}}\n"
                        + yaml);
        try {
            Files.writeString(model.resolveSibling("studies.csv"), table.replace(';', '\n') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return model;
    }

    static Path parameter(String table, String arguments) {
        return parameter(table, arguments, "x");
    }

    static Path parameter(String table, String arguments, String cost) {
        return withTable(
                table,
                "parameters: {x: {data: studies.csv, distribution: " + arguments + "}}\n"
                        + "structure: {type: tree, start: end, nodes: {end: {on_entry: {cost: k * " + cost + "}}}}\n");
    }

    static Run sampled(Path model, String... overrides) {
        return Harness.run(
                model,
                Stream.concat(Stream.of("analyses.psa.draws=4000"), Stream.of(overrides))
                        .toArray(String[]::new));
    }

    /** Allows four standard errors of the mean, and 8% of the SD. */
    static void assertDraws(double mean, double sd, Run run) {
        assertEquals(mean, run.number("analyses.psa.differences.b.a.cost.mean"), 4 * sd / Math.sqrt(4000));
        assertEquals(sd, run.number("analyses.psa.differences.b.a.cost.sd"), 0.08 * sd);
    }

    static void assertRefused(Path model, String... parts) {
        Harness.assertSays(Harness.fault(model), parts);
    }
}
