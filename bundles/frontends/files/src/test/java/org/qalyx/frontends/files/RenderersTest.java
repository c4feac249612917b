package org.qalyx.frontends.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.DataTable;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.core.source.Sources;

class RenderersTest {
    @TempDir
    Path folder;

    private List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void jsonHoldsValuesThenFindingsTablesAndCharts() throws IOException {
        Result result = new Result("Title").put("n", 1).put("tables", null).say("So.");
        // Java 17 writes this number as 1.9999999999999998E23.
        result.at("inner").put("x", new double[] {2e23});
        result.add(new Table("t", "T").column("a", Format.MONEY).row(0.1).asDetail());
        result.add(new Chart("c", "C", "x", "y")
                .line("s", new double[] {1}, new double[] {2})
                .marker("m", 3));
        new JsonRenderer().render(new Report(result, Optional.empty()), folder);
        String expected = """
                {"n":1,"tables":null,"inner":{"x":[2.0E23]},"findings":["So."],
                "tables_":{"t":{"title":"T","columns":["a"],"formats":["money"],"rows":[[0.1]]}},
                "charts":{"c":{"title":"C","x_label":"x","y_label":"y",
                "series":[{"name":"s","mark":"line","x":[1.0],"y":[2.0]}],"markers":[{"label":"m","x":3.0}]}}}""";
        assertEquals(
                expected.replace("\n", ""),
                Files.readString(folder.resolve("results.json")).replaceAll("\\s", ""));
    }

    @Test
    void tablesGetSafeNamesAndTextStaysText() throws IOException {
        Table table = new Table("trace", "T")
                .column("=x", Format.TEXT)
                .column("n", Format.NUMBER)
                .row("@a,\"b\"", -1.5)
                .row(" -1", null);
        Result result = new Result("").add(new Table("con", ""));
        result.at("../A").add(table);
        result.at("../a").add(table);
        new CsvRenderer().render(new Report(result, Optional.empty()), folder);
        assertEquals(List.of("tables/_A-trace.csv", "tables/_a-trace-2.csv", "tables/con_.csv"), files());
        assertEquals("'=x,n\n\"'@a,\"\"b\"\"\",-1.5\n' -1,\n", Files.readString(folder.resolve("tables/_A-trace.csv")));
    }

    @Test
    void drawsReadBackToTheSameBits() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Supplier<double[]> column = () -> random.longs()
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .limit(500)
                .toArray();
        Draws draws = new Draws(Map.of("row.B", column.get()), 500, 1);
        Supplier<Simulation> simulate = () -> new Simulation(
                draws,
                List.of("old", "new"),
                List.of("cost", "qaly"),
                new Decision(
                        List.of("cost"),
                        List.of("qaly"),
                        false,
                        OptionalDouble.empty(),
                        List.of(0.0),
                        "",
                        Setting.of("")),
                new double[][][] {{column.get(), column.get()}, {column.get(), column.get()}});
        Simulation men = simulate.get();
        Simulation all = simulate.get().withSubgroups(Map.of("men", men, "women", simulate.get()));
        new CsvRenderer().render(new Report(new Result(""), Optional.of(all)), folder);
        assertEquals(
                List.of(
                        "draws/costs-men.csv",
                        "draws/costs-women.csv",
                        "draws/costs.csv",
                        "draws/effects-men.csv",
                        "draws/effects-women.csv",
                        "draws/effects.csv",
                        "draws/parameters.csv",
                        "psa-men.csv",
                        "psa-women.csv",
                        "psa.csv"),
                files());
        Sources sources = new Sources(SiteLimits.defaults());
        DataTable table = sources.table(Setting.of(folder.resolve("psa.csv")));
        assertEquals(List.of("row.B", "cost.old", "cost.new", "qaly.old", "qaly.new"), table.columns());
        assertArrayEquals(draws.column("row.B"), table.numbers("row.B"));
        assertArrayEquals(all.totals(1, 0), table.numbers("cost.new"));
        assertArrayEquals(
                men.effects(1),
                sources.table(Setting.of(folder.resolve("draws/effects-men.csv")))
                        .numbers("new"));
        assertArrayEquals(
                men.totals(0, 1),
                sources.table(Setting.of(folder.resolve("psa-men.csv"))).numbers("qaly.old"));
    }
}
