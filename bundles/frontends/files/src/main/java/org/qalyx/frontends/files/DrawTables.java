package org.qalyx.frontends.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.source.results.FileNames;

/** Stores draws as separate tables of parameters, costs and effects, which SAVI and BCEA take. */
final class DrawTables {
    private final Path folder;
    private final FileNames names = new FileNames();

    private DrawTables(Path folder) {
        this.folder = folder;
    }

    static void write(Simulation everyone, Path folder) throws IOException {
        DrawTables tables = new DrawTables(Files.createDirectories(folder));
        Draws draws = everyone.draws();
        if (!draws.names().isEmpty()) {
            tables.write(
                    "parameters",
                    draws.names(),
                    draws.names().stream().map(draws::column).toList());
        }
        tables.writeResults(everyone, "");
        if (everyone.subgroups().size() > 1) {
            for (Map.Entry<String, Simulation> subgroup : everyone.subgroups().entrySet()) {
                tables.writeResults(subgroup.getValue(), "-" + subgroup.getKey());
            }
        }
    }

    static void writeColumns(Path file, List<String> headings, List<double[]> columns) throws IOException {
        try (CsvFile csv = new CsvFile(file)) {
            csv.row(headings);
            List<Double> row = new ArrayList<>();
            for (int draw = 0; draw < columns.get(0).length; draw++) {
                row.clear();
                for (double[] column : columns) {
                    row.add(column[draw]);
                }
                csv.row(row);
            }
        }
    }

    private void writeResults(Simulation simulation, String suffix) throws IOException {
        List<String> strategies = simulation.strategies();
        write(
                "costs" + suffix,
                strategies,
                IntStream.range(0, strategies.size())
                        .mapToObj(simulation::costs)
                        .toList());
        // Other tools take more of an effect to be better, so a harm must not pass for one.
        write(
                (simulation.decision().lessIsBetter() ? "harms" : "effects") + suffix,
                strategies,
                IntStream.range(0, strategies.size())
                        .mapToObj(simulation::effects)
                        .toList());
    }

    private void write(String name, List<String> headings, List<double[]> columns) throws IOException {
        writeColumns(folder.resolve(names.csv(name)), headings, columns);
    }
}
