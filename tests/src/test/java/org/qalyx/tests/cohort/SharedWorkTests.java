package org.qalyx.tests.cohort;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.tests.Harness;

/** Work that is done once for several curves or exits gives each its own closed form. */
class SharedWorkTests {
    private static final String SURVIVING = Models.markov("""
            counting: end
            states: {alive: {per_year: {qaly: 1}, to: {dead: {curve: risk}}}, dead: {}}
            """);
    private static final String DRAWN = "parameters.p={distribution: uniform, min: 0.001, max: 0.3}";

    /** H is p times the given value at 1 year, and grows with the given power of time. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {family: exponential, rate: p}                             | 1   | 1
            {family: exponential, rate: p, unit: months}               | 12  | 1
            {family: weibull-ph, shape: 1.5, scale: p}                 | 1   | 1.5
            {family: weibull-ph, shape: 0.5 + 0 * p, scale: p / 12 ^ 0.5, unit: months} | 1 | 0.5
            {family: gompertz, shape: 0, rate: p}                      | 1   | 1
            {base: wear, hazard_ratio: p}                              | 0.0625 | 2
            {base: steady, hazard_ratio: 3}                            | 3   | 1
            """)
    void aMultipleOfACurveHasItsClosedFormInEveryDraw(String curve, double atOneYear, double power) {
        Simulation psa = Harness.run(
                        SURVIVING,
                        "curves.steady={family: exponential, rate: p}",
                        "curves.risk=" + curve,
                        DRAWN,
                        "analyses.psa.draws=1100")
                .report()
                .simulation()
                .orElseThrow();
        for (int draw = 0; draw < 1100; draw++) {
            double level = psa.draws().column("p")[draw] * atOneYear;
            double years = 0;
            for (int year = 1; year <= 3; year++) {
                years += Math.exp(-level * Math.pow(year, power));
            }
            assertEquals(years, psa.effects(0)[draw], 1e-13);
        }
    }

    @Test
    void aFactorOfZeroMeansWhatTheCurveSays() {
        assertEquals(3, Models.qaly(Harness.run(SURVIVING, "curves.risk={family: exponential, rate: 0 * p}", DRAWN)));
        assertEquals(3, Models.qaly(Harness.run(SURVIVING, "curves.risk={base: wear, hazard_ratio: 0 * p}", DRAWN)));
        Harness.assertSays(
                Harness.fault(SURVIVING, "curves.risk={family: weibull-ph, shape: 1, scale: 0 * p}", DRAWN),
                "'scale' is 0, but must be above 0");
    }

    @Test
    void aNegativeFactorInOneDrawIsAFaultEvenWhereTheBaseIsFlat() {
        Harness.assertSays(
                Harness.fault(
                        SURVIVING,
                        "curves.flat={family: exponential, rate: 0}",
                        "curves.risk={base: flat, hazard_ratio: p - 0.01}",
                        DRAWN,
                        "analyses.psa.draws=1100"),
                "The hazard ratio is -",
                "draw ");
    }

    /** A stay's length is read at the cycle in which it began, which moves the formula that the risk shares. */
    @Test
    void readingALengthOfStayInThePastLeavesTheRisksOfThePresentAlone() {
        String model = Models.markov("""
                counting: end
                states:
                  alive: {to: {ward: 0.5}}
                  ward: {to: {dead: p * time, alive: {after: 50 + p * time}}}
                  dead: {on_entry: {cost: 1}}
                """);
        double inWard = 0;
        double deaths = 0;
        for (int cycle = 1; cycle <= 6; cycle++) {
            double dying = inWard * 0.1 * (cycle - 1);
            deaths += dying;
            inWard += Math.pow(0.5, cycle) - dying;
        }
        String drawn = "parameters.p={distribution: uniform, min: 0.05, max: 0.15}";
        assertEquals(deaths, Models.cost(Harness.run(model, drawn, "horizon=6 years")), 1e-12);
    }
}
