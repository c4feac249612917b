package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class EquationTest {
    /** The logistic regression of Briggs, Claxton and Sculpher (2006), section 4.5.1. */
    private static final String[] RISK = {
        "variables.age=65",
        "variables.old=age > 60",
        "equations.risk={link: logit, coefficients: {constant: -4.373, age: 0.04, cholesterol: 0.187},"
                + " ratios: {infarction: {distribution: lognormal, meanlog: 0.467, sdlog: 0.15}},"
                + " covariates: {cholesterol: 6, infarction: 1}}"
    };

    private static String[] with(String... more) {
        return Stream.concat(Stream.of(RISK), Stream.of(more)).toArray(String[]::new);
    }

    @Test
    void givesThePublishedProbability() {
        assertEquals(0.4541293434, Models.value("risk", RISK), 1e-10);
    }

    @Test
    void takesOtherCovariatesInACall() {
        assertEquals(-0.184 - 0.467 + 0.4, Models.value("logit(risk(infarction = 0, age = age + 10))", RISK), 1e-12);
        assertEquals(1 - Math.exp(-Math.exp(-0.184)), Models.value("risk", with("equations.risk.link=cloglog")), 1e-12);
    }

    @Test
    void coefficientsAreParameters() {
        Run run = Harness.run(Models.TREE, with("variables.answer=logit(risk)", "analyses.psa.draws=10000"));
        assertEquals(0.15, run.number("analyses.psa.sd.only.cost"), 0.005);
        assertEquals(-0.184 - 0.467, Models.value("logit(risk)", with("pin.risk.infarction=1")), 1e-12);
    }

    @Test
    void takesTheComponentsOfAJointParameter() {
        String joint =
                "parameters.b={distribution: multivariate-normal, mean: {intercept: 1, two: 3}, covariance: [[1, 0], [0, 1]]}";
        assertEquals(Math.exp(7), Models.value("cost", joint, "equations.cost={link: log, coefficients: b}"), 1e-9);
    }

    @Test
    void anyVariableOrCurveCanBeCalled() {
        String[] model = with("variables.price=if(old, 10, 1)", "curves.c={family: exponential, rate: price}");
        assertEquals(10 + 100, Models.value("price + 100 * price(age = 40)", model));
        assertEquals(1, Models.value("hazard(c(age = 40), 3)", model));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            risk(agee = 3)                 | Did you mean 'age'
            old(infarction = 1)            | not a variable that 'old' depends on
            hazard(life(two = 3), 1)       | not a variable that 'life' depends on
            risk(age = 1, age = 2)         | given twice
            if(age = 65, 1, 0)             | ==
            hazard(c(age = state_time), 1) | own clock
            """)
    void refusesACallThatWouldNotDoWhatItSays(String formula, String expected) {
        Harness.assertSays(Models.fault(formula, with("curves.c={base: life, hazard_ratio: age}")), expected);
    }

    @Test
    void aCovariateWithoutAValueIsAFault() {
        Harness.assertSays(
                Models.fault("risk", with("equations.risk.covariates.cholesterol=")), "covariate 'cholesterol'");
    }
}
