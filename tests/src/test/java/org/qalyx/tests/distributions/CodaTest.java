package org.qalyx.tests.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Files laid out as WinBUGS, OpenBUGS and JAGS write them. Expected values are the means of the numbers written. */
class CodaTest {
    private static final String MODEL = """
        format: 1
        outcomes: {cost: {}, qaly: {}}
        decision: {threshold: 1}
        strategies: {only: {}}
        parameters:
          post:
            distribution: draws
            file: {index: index.txt, chains: [one.txt, two.txt]}
        variables: {answer: 0}
        structure: {type: tree, start: end, nodes: {end: {on_entry: {cost: answer}}}}
        """;
    private static final String INDEX = "d[2] 1 2;b[1,2] 3 4";
    private static final String CHAIN = "1 1;2 2;1 10;2 20";

    @TempDir
    Path folder;

    @Test
    void readsTabsWindowsLinesAndFortranNumbers() throws IOException {
        Path model = files(
                "d[2]\t1\t2\r;b[1,2]\t3\t4\r;sd.d  5  6\r;",
                "501\t1.0E-1\r;511\t2.0D-01\r;501\t1.\r;511\t+2.0d0\r;501\t1.5-100\r;511\t.5-100\r;\r;",
                "  501  0.3;  511  .6;501 3;511 6e0;501 0.1-099;511 1E-100");
        assertEquals(0.3, value(model, "post.d_2"), 1e-15);
        assertEquals(3, value(model, "post.b_1_2"));
        assertEquals(1e-100, value(model, "post.sd_d"), 1e-114);
        Run run = Harness.run(model, "variables.answer=post.b_1_2 - 10 * post.d_2", "analyses.psa.draws=200");
        assertEquals(0, run.number("analyses.psa.sd.only.cost"), 1e-12);
        Harness.assertSays(run.warnings().toString(), "Convergence was not checked");
        String inputs =
                ((Result) run.value("provenance.inputs")).values().keySet().toString();
        Harness.assertSays(inputs, "index.txt", "one.txt", "two.txt");
    }

    @Test
    void selectsAndRenames() throws IOException {
        Path model = files(INDEX, CHAIN, "1 3;2 6;1 30;2 60");
        assertEquals(3, value(model, "post.effect", "parameters.post.rename={effect: 'd[2]'}"));
        assertEquals(
                33,
                value(
                        model,
                        "post.effect + post.b_1_2",
                        "parameters.post.rename={effect: d_2}",
                        "parameters.post.select=b"));
        assertEquals(1.5, value(model, "post.d_2", "parameters.post.file.chains=one.txt"));
        Harness.assertSays(
                Harness.fault(model, "variables.answer=post.d_2", "parameters.post.select=b"), "no 'post.d_2'");
        Harness.assertSays(Harness.fault(model, "parameters.post.select=['d[3]']"), "Did you mean 'd[2]'");
        Harness.assertSays(Harness.fault(model, "parameters.post.select=[]"), "Nothing is selected");
        Harness.assertSays(Harness.fault(model, "parameters.post.rename={'d[2]': effect}"), "new name first");
        Harness.assertSays(Harness.fault(model, "parameters.post.rename={x: d_2, y: d_2}"), "renamed twice");
        Harness.assertSays(
                Harness.fault(model, "parameters.post.rename={b_1_2: d_2}"), "index.txt:2:1", "both be named");
        Harness.assertSays(Harness.fault(model, "parameters.post.file.chains=[one.txt, one.txt]"), "is the same as");
        Harness.assertSays(Harness.fault(model, "parameters.post.file.chains=[]"), "no chain files");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a 1 2;b 4 5 | 1 1;2 2;1 3;2 4      | index.txt:2: | runs to line 5
        a 1 2;b 3 4 | 1 1;2 2;1 3          | index.txt:2: | two.txt ends at line 3
        a 1 3;b 4 4 | 1 1;2 2;1 3;2 4      | index.txt:2: | but 'a' has 3
        a 1 2;b 2 3 | 1 1;2 2;1 3;2 4      | index.txt:2: | overlap
        a 1 2;a 3 4 | 1 1;2 2;1 3;2 4      | index.txt:2: | listed twice
        a 2 1       | 1 1;2 2;1 3;2 4      | index.txt:1: | cannot run from
        1 0.5       | 1 1;2 2;1 3;2 4      | index.txt:1: | not a line of a CODA index
        a 1 4       | 1 1;2 2;1 3;2 4      | one.txt:3:   | Iteration 1 follows iteration 2
        a 1 1       | 1 1;2 2;1 3;2 4      | one.txt:2:   | go on here
        a 1 2;b 3 4 | 1 1;2 2;1 3;3 4      | two.txt:4:   | cannot be paired
        a 1 2;b 3 4 | 1 1;2 NA;1 3;2 4     | two.txt:2:   | NA' is not a number
        a 1 2;b 3 4 | 1 1;2 2;1 0,5;2 4    | two.txt:3:   | 0,5' is not a number
        a 1 2;b 3 4 | 1 1;2 2;1 1D999;2 4  | two.txt:3:   | not a number
        a 1 2;b 3 4 | 1 1;2 2;;1 3;2 4     | two.txt:3:   | not a line of a CODA chain
        """)
    void aFaultGivesItsFileAndLine(String index, String second, String place, String cause) throws IOException {
        Harness.assertSays(Harness.fault(files(index, CHAIN, second)), place, cause);
    }

    @Test
    void chainsThatDisagreeGetAWarning() throws IOException {
        Run run = Harness.run(files("x 1 1000", chain(1, 0.3), chain(2, 0.6)));
        // From rhat and ess_bulk of the R package posterior, on the same numbers.
        assertEquals(1.175150012, run.number("evidence.post.posterior.x.rhat"), 1e-4);
        assertEquals(8.254922513, run.number("evidence.post.posterior.x.ess_bulk"), 0.1);
        Harness.assertSays(run.warnings().toString(), "DO NOT RELY", "for x.");
        Run agreed = Harness.run(files("x 1 1000", chain(1, 0), chain(2, 0)), "variables.answer=post.x");
        assertFalse(agreed.warnings().toString().contains("DO NOT RELY"));
    }

    @Test
    void aTableWithAChainColumnIsCheckedInAnyOrderOfRows() throws IOException {
        String rows = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> (draw(i, 1) + 0.3) + ",1\n" + (draw(i, 2) + 0.6) + ",2\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("draws.csv"), "x[1],.chain\n" + rows);
        Run run = Harness.run(files("", "", ""), "parameters.post.file=draws.csv");
        assertEquals(1.175150012, run.number("evidence.post.posterior.x_1.rhat"), 1e-4);
    }

    private static double draw(long i, int chain) {
        return (i * i * 7919 + chain * i * 31) % 1009 / 1000.0;
    }

    private static String chain(int number, double shift) {
        return IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> i + " " + (draw(i, number) + shift))
                .collect(Collectors.joining(";"));
    }

    private static double value(Path model, String formula, String... overrides) {
        String[] all = Stream.concat(Stream.of(overrides), Stream.of("variables.answer=" + formula))
                .toArray(String[]::new);
        return Harness.run(model, all).number("base_case.totals.only.cost");
    }

    private Path files(String index, String one, String two) throws IOException {
        Files.writeString(folder.resolve("index.txt"), index.replace(';', '\n'));
        Files.writeString(folder.resolve("one.txt"), one.replace(';', '\n'));
        Files.writeString(folder.resolve("two.txt"), two.replace(';', '\n'));
        return Files.writeString(folder.resolve("model.yaml"), MODEL);
    }
}
