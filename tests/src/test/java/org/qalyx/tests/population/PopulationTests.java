package org.qalyx.tests.population;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.tests.Harness.assertSays;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qalyx.api.analysis.Population;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class PopulationTests {
    /** Incremental net benefit is normal with sd 2000, and mean 1000 in the young and -1000 in the old. */
    private static final String MODEL = """
            format: 1
            name: Population
            outcomes: {cost: {discount: 6%}, qaly: {discount: 1.5%}}
            decision:
              threshold: 20000
              thresholds: [10000, 20000]
              population: {incidence: 6600, horizon: 5, first_year: undiscounted}
            strategies:
              old: {price: 0, gain: 0}
              new: {price: fee, gain: x}
            subgroups:
              young: {share: 1, fee: 2000}
              elderly: {share: 3, fee: 4000}
            parameters:
              x: {distribution: normal, mean: 0.15, se: 0.1}
            structure:
              type: tree
              start: result
              nodes:
                result: {on_entry: {cost: price, qaly: gain}}
            analyses:
              psa: {draws: 20000}
            """;

    private static double people(String population) {
        return Harness.run(MODEL, "analyses.psa.draws=2", "decision.population=" + population)
                .number("analyses.psa.population.people");
    }

    /** Karnon (2001), section 8.4.1 and formula 3.6: 6,600 a year for five years at 6%. */
    @Test
    void countsAsPublishedUnderBothConventions() {
        assertEquals(29_470, people("{incidence: 6600, horizon: 5, first_year: undiscounted}"), 0.5);
        assertEquals(27_802, people("{incidence: 6600, horizon: 60 months, first_year: discounted}"), 0.5);
    }

    @Test
    void takesListsFractionsAndPrevalence() {
        assertEquals(
                50 + 100 + 200 / 1.1 + 150 / 1.21,
                people(
                        "{incidence: [100, 200, 300], prevalence: 50, horizon: 2.5, discount: 10%, first_year: undiscounted}"),
                1e-9);
        assertEquals(300, people("{incidence: [100, 200], discount: 0}"), 1e-9);
        assertEquals(50, people("{prevalence: 50}"), 1e-9);
    }

    @Test
    void aLaterReportReachesTheRestOfAnAnnuity() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            int years = 1 + random.nextInt(30);
            double v = 1 / (1.001 + 0.1 * random.nextDouble());
            double time = years * random.nextDouble();
            double next = Math.floor(time) + 1;
            Population half = new Population(Collections.nCopies(years, 100.0), 40, years, 1 / v - 1, false, 1)
                    .withShare(0.5)
                    .withShare(0.5);
            double annuity = (StrictMath.pow(v, next) - StrictMath.pow(v, years)) / (1 - v);
            assertEquals(50 * ((next - time) * StrictMath.pow(v, next - 1) + annuity), half.peopleFrom(time), 1e-7);
            assertEquals(20 + 50 * time, half.headcountBefore(time), 1e-9);
            assertEquals(0, half.peopleFrom(years));
        }
    }

    /** The normal loss 2000 L(D): D is 0.5 in each subgroup, and 0.25 for everyone. */
    @Test
    void subgroupsGetTheirShareAndTheirOwnDecision() {
        Run run = Harness.run(MODEL);
        double people = run.number("analyses.psa.population.people");
        assertEquals(people / 4, run.number("subgroups.young.analyses.psa.population.people"), 1e-9);
        assertEquals(572.6894, run.number("analyses.psa.population.evpi") / people, 30);
        double apart = run.number("analyses.psa.population.evpi_by_subgroup");
        assertEquals(395.5931, apart / people, 20);
        assertEquals(
                apart,
                run.number("subgroups.young.analyses.psa.population.evpi")
                        + run.number("subgroups.elderly.analyses.psa.population.evpi"),
                1e-3);
        assertEquals(apart, run.number("analyses.psa.curves.population_evpi_by_subgroup.1"), 1e-3);
        assertEquals(
                run.number("analyses.psa.population.evpi"), run.number("analyses.psa.curves.population_evpi.1"), 1e-3);
        // The subgroups never lose in the same draw, and each loss has a second moment of 838,557.
        double sd = Math.sqrt((1 / 16.0 + 9 / 16.0) * 838_557 - 395.5931 * 395.5931);
        assertEquals(sd / Math.sqrt(20000), run.number("analyses.psa.population.evpi_by_subgroup_se") / people, 0.2);
    }

    @Test
    void waitingTakesTheIncidenceOfTheDecision() {
        String waiting = "analyses.value-of-waiting={reveal_after: 3, investment: 1000000, probability: 0.5}";
        Run taken = Harness.run(MODEL, "analyses.psa.draws=100", waiting);
        Run stated = Harness.run(MODEL, "analyses.psa.draws=100", waiting, "analyses.value-of-waiting.incidence=6600");
        for (String path : List.of("analyses.value-of-waiting", "subgroups.young.analyses.value-of-waiting")) {
            assertEquals(((Result) stated.value(path)).sentences(), ((Result) taken.value(path)).sentences());
        }
        assertSays(Harness.fault(MODEL, waiting, "decision.population="), "'incidence' is missing");
        assertSays(Harness.fault(MODEL, waiting, "decision.population.horizon=2"), "longer than the horizon");
    }

    @Test
    void refusesWhatItWouldHaveToGuess() {
        Map.of(
                        "{incidence: 10, horizon: 5}", "whether its first year is discounted",
                        "{incidence: 10, discount: 0}", "no 'horizon'",
                        "{incidence: [1, 2], horizon: 5, discount: 0}", "lists 2 years",
                        "{incidence: -1, horizon: 5, discount: 0}", "cannot be negative",
                        "{incidence: 10, horizon: 5, discount: 3.5}", "350% a year",
                        "{incidence: 10, horizon: 1e9, discount: 0}", "at most 1000 years",
                        "{horizon: 5}", "no people")
                .forEach((population, cause) ->
                        assertSays(Harness.fault(MODEL, "decision.population=" + population), cause));
    }
}
