package org.qalyx.tests.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.Setting;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Each file must give the numbers that were typed into it, or a fault that names the cause. */
class SavedTablesTest {
    private static Path model(String csv, String options, String formula) throws IOException {
        Path model = Harness.file("""
        format: 1
        outcomes: {cost: {}, qaly: {}}
        strategies: {only: {}}
        tables: {t: {file: t.csv%s}}
        structure: {type: tree, start: end, nodes: {end: {on_entry: {cost: "%s"}}}}
        """.formatted(options, formula));
        Files.writeString(model.resolveSibling("t.csv"), csv.replace('/', '\n'));
        return model;
    }

    private static Run lookUp(String csv, String options, double key) throws IOException {
        return Harness.run(model(csv, options, "lookup(t.q, " + key + ")"));
    }

    private static double cost(Run run) {
        return run.number("base_case.totals.only.cost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      Age,Q/<1,1/1-4,2/5–14,3/15+,4                       | 0.5  | 1
      Age,Q/<1,1/1-4,2/5–14,3/15+,4                       | 4.99 | 2
      Age,Q/<1,1/1-4,2/5–14,3/15+,4                       | 99   | 4
      age,q/Under 5,1/5 to 9 years,2/10 and over,3        | 10   | 3
      age,q/0,1/1-4,2/≥5,3                                | 1    | 2
      age,q/60-70,1/70-80,2/>80,3                         | 70   | 2
      age,q/60-69,1/70-80,2/over 80,3                     | 80.5 | 2
      bmi;q/<18,5;1/18,5-24,9;2/25+;3                     | 24.95| 2
      """)
    void bandsAreKeys(String csv, double key, double expected) throws IOException {
        Run run = lookUp(csv, "", key);
        assertEquals(expected, cost(run));
        assertTrue(run.warnings().stream().noneMatch(warning -> warning.contains("t.csv")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      age,q/60-64,1/70-74,2/75+,3         | row 3, column 'age': '60-64' and '70-74' leave a gap
      age,q/60-64,1/65-70,2/70-74,3/75+,4 | row 4, column 'age': '65-70' and '70-74' overlap
      age,q/60+,1/70+,2                   | overlap
      age,q/<1,1/01-Apr,2/5+,3            | into a date
      age,q/60-64,1/65+,2/Total,3         | range: 1:3
      age;q/60;1.234                      | decimal: point
      """)
    void doubtfulTablesAreRefused(String csv, String words) throws IOException {
        Harness.assertSays(Harness.fault(model(csv, "", "lookup(t.q, 70)")), words);
    }

    @Test
    void aClosedLastBandIsPointedOut() throws IOException {
        Run run = lookUp("age,q/60-64,1/65-69,2", "", 90);
        assertEquals(2, cost(run));
        Harness.assertSays(run.warnings().toString(), "'65-69', also serves for every higher key");
    }

    @Test
    void optionsStandBesideTheFile() throws IOException {
        assertEquals(1234, cost(lookUp("age;q/60;1.234/Total;1.234", ", decimal: comma, range: 'A1:B2'", 60)));
        Harness.assertSays(
                Harness.fault(model("age,q/60-64,1/65+,2", ", match: linear", "lookup(t.q, 61)")), "match: band");
    }

    /** The exponential rate is events over time at risk: 2 in 4000. */
    @Test
    void aToolTakesOptionsAndEventsInWords() throws IOException {
        Path data = Files.writeString(
                Harness.file("").resolveSibling("d.csv"), "TIME;Died\n1.000;Yes\n1.500;no\n1.500;TRUE\n");
        Run run = new Run(Harness.shell()
                .runTool(
                        "fit",
                        Setting.of(Map.of(
                                "data",
                                data.toString(),
                                "time",
                                "time",
                                "event",
                                "died",
                                "family",
                                "exponential",
                                "decimal",
                                "comma")),
                        Harness.OPTIONS));
        assertEquals(2 - 2 * (2 * StrictMath.log(2 / 4000.0) - 2), run.number("fits.exponential.aic"), 1e-8);
    }
}
