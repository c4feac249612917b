package org.qalyx.tests.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** An equation whose covariance is in a file. The linear predictor has mean x'b and variance x'Vx. */
class RegressionInputTest {
    private static final String MODEL = """
        format: 1
        outcomes: {cost: {}, qaly: {}}
        decision: {threshold: 1}
        strategies: {only: {}}
        parameters:
          fit:
            distribution: multivariate-normal
            mean: {constant: -2, age: 0.5, male: 0.5}
            covariance: v.csv
        equations:
          risk: {coefficients: fit, covariates: {age: 2, male: 3}}
        structure: {type: tree, start: end, nodes: {end: {on_entry: {cost: risk}}}}
        """;
    private static final String WHOLE = "constant,age,male;4,-1,0.6;-1,1,0;0.6,0,9";
    private static final String[] CORRELATED = {
        "parameters.fit.covariance=",
        "parameters.fit.correlation=v.csv",
        "parameters.fit.se={male: 3, constant: 2, age: 1}"
    };

    @TempDir
    Path folder;

    @Test
    void thePredictorHasTheVarianceOfTheQuadraticForm() throws IOException {
        Run run = Harness.run(model(WHOLE), "analyses.psa.draws=20000");
        assertEquals(Math.sqrt(4 + 4 + 81 - 2 * 2 + 2 * 3 * 0.6), run.number("analyses.psa.sd.only.cost"), 0.15);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",male,(Intercept),age;age,0,-1,1;male,9,0.6,0;(Intercept),0.6,4,-1",
                "term,age,male,_cons;age,1,,;male,0,9,;_cons,-1,0.6,4",
                "male,constant,age;9,0.6,0;,4,-1;,,1",
                "V1,V2,V3;4,,;-1,1,;0.6,0,9"
            })
    void everyLayoutGivesTheSameDraws(String csv) throws IOException {
        assertEquals(spread(WHOLE), spread(csv));
    }

    @Test
    void standardErrorsWithCorrelationsGiveTheSameDraws() throws IOException {
        assertEquals(
                spread(WHOLE), spread(",male,age,constant;male,1,,;age,0,1,;constant,0.1,-0.5,1", CORRELATED), 1e-12);
    }

    // Closed forms at 0.5; the probit is R's pnorm(0.5).
    @ParameterizedTest
    @CsvSource({
        "identity, 0.5",
        "log, 1.6487212707",
        "logit, 0.6224593312",
        "probit, 0.6914624613",
        "cloglog, 0.8077043545"
    })
    void everyLinkIsInverted(String link, double expected) throws IOException {
        assertEquals(
                expected,
                Harness.run(model(WHOLE), "equations.risk.link=" + link).number("base_case.totals.only.cost"),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        constant,age,male;4,-1,0.7;-1,1,0;0.6,0,9 | 0.7 in row 'constant', column 'male', but 0.6
        constant,age,male;4,,;0,1,;7,0,9          | for 'constant' and 'male' is 7, but its size must be below 6
        constant,age,male;1,,;0.9,1,;0.9,-0.9,1   | among 'constant', 'age', 'male' cannot
        constant,age,male;4,,;,1,;0.6,0,9         | of 'constant' with 'age' is missing
        constant,age,male;4,,;NA,1,;0.6,0,9       | NA' is not a number
        Sex,Years,Base;9,0,0;0,1,0;0,0,4          | no column named 'constant'
        ,constant,age;constant,4,0;age,0,1        | male' is only in 'mean'
        """)
    void aBadMatrixNamesItsEntries(String csv, String expected) throws IOException {
        Harness.assertSays(Harness.fault(model(csv)), expected);
    }

    @Test
    void aConflictLeavesOutTheCoefficientsThatPlayNoPart() throws IOException {
        Harness.assertSays(
                Harness.fault(
                        model("a,b,c,d;1,,,;0,1,,;0.9,0,1,;0.9,0,-0.9,1"),
                        "parameters.fit.mean={a: 0, b: 0, c: 0, d: 0}"),
                "among 'a', 'c', 'd' cannot");
    }

    @Test
    void correlationsAndStandardErrorsAreChecked() throws IOException {
        Harness.assertSays(Harness.fault(model(WHOLE), CORRELATED), "4 as the correlation of 'constant' with itself");
        Harness.assertSays(
                Harness.fault(model("V1,V2,V3;1,,;1.2,1,;0,0,1"), CORRELATED), "'constant' and 'age' is 1.2");
        Path model = model("V1,V2,V3;1,,;0,1,;0,0,1");
        Harness.assertSays(
                Harness.fault(model, CORRELATED[0], CORRELATED[1], "parameters.fit.se={constant: 1, age: 1}"),
                "'male' needs a standard error");
        Harness.assertSays(
                Harness.fault(model, CORRELATED[0], CORRELATED[1], "parameters.fit.se={sex: 1}"),
                "'sex' has a standard error but no mean");
    }

    private double spread(String csv, String... overrides) throws IOException {
        String[] all = Stream.concat(Stream.of(overrides), Stream.of("analyses.psa.draws=50"))
                .toArray(String[]::new);
        return Harness.run(model(csv), all).number("analyses.psa.sd.only.cost");
    }

    private Path model(String csv) throws IOException {
        Files.writeString(folder.resolve("v.csv"), csv.replace(';', '\n'));
        return Files.writeString(folder.resolve("model.yaml"), MODEL);
    }
}
