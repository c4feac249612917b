package org.qalyx.frontends.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Renderer;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Table;
import org.qalyx.core.source.results.FileNames;

/** Stores the probabilistic draws and every table, at full precision. */
@Component(property = "name=csv")
public final class CsvRenderer implements Renderer {
    @Override
    public Signature signature() {
        return Signature.of(
                "Writes the probabilistic draws as psa.csv and into draws/, and every table and trace into tables/.");
    }

    @Override
    public void render(Report report, Path directory) throws IOException {
        if (report.simulation().isPresent()) {
            Simulation everyone = report.simulation().get();
            DrawTables.write(everyone, directory.resolve("draws"));
            FileNames names = new FileNames();
            writeDraws(everyone, directory.resolve(names.csv("psa")));
            if (everyone.subgroups().size() > 1) {
                for (Map.Entry<String, Simulation> subgroup :
                        everyone.subgroups().entrySet()) {
                    writeDraws(subgroup.getValue(), directory.resolve(names.csv("psa-" + subgroup.getKey())));
                }
            }
        }
        for (Map.Entry<String, Table> table :
                FileNames.ofTables(report.result()).entrySet()) {
            writeTable(
                    table.getValue(),
                    Files.createDirectories(directory.resolve("tables")).resolve(table.getKey()));
        }
    }

    private static void writeTable(Table table, Path file) throws IOException {
        try (CsvFile csv = new CsvFile(file)) {
            csv.row(table.columns().stream().map(Table.Column::heading).toList());
            for (List<?> row : table.rows()) {
                csv.row(row);
            }
        }
    }

    private static void writeDraws(Simulation simulation, Path file) throws IOException {
        Draws draws = simulation.draws();
        List<String> headings = new ArrayList<>(draws.names());
        List<double[]> columns =
                new ArrayList<>(draws.names().stream().map(draws::column).toList());
        for (int outcome = 0; outcome < simulation.outcomes().size(); outcome++) {
            for (int strategy = 0; strategy < simulation.strategies().size(); strategy++) {
                headings.add(simulation.outcomes().get(outcome) + "."
                        + simulation.strategies().get(strategy));
                columns.add(simulation.totals(strategy, outcome));
            }
        }
        DrawTables.writeColumns(file, headings, columns);
    }
}
