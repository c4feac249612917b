package org.qalyx.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.tests.Harness.assertSays;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class ProfileTest {
    private static final String MODEL = """
            format: 1
            profile: nice
            horizon: 2 years
            outcomes: {drugs: {}, care: {}, qaly: {}, years: {}}
            decision: {cost: [drugs, care]}
            strategies: {only: {}}
            parameters: {u: {distribution: beta, alpha: 2, beta: 2}}
            structure:
              type: markov
              cycle: 1 year
              counting: start
              start: alive
              states: {alive: {per_year: {drugs: 100, care: 10, qaly: u, years: 1}}}
            """;

    @BeforeAll
    static void useTheShippedProfiles() {
        System.setProperty("qalyx.config", Path.of("..", "config").toString());
    }

    @AfterAll
    static void forgetThem() {
        System.clearProperty("qalyx.config");
    }

    /** Two payments, the second after a year. */
    @Test
    void fillsInTheRatesOfTheDecisionAlone() {
        Run run = Harness.run(MODEL);
        assertEquals(100 + 100 / 1.035, run.number("base_case.totals.only.drugs"), 1e-9);
        assertEquals(10 + 10 / 1.035, run.number("base_case.totals.only.care"), 1e-9);
        assertEquals(0.5 + 0.5 / 1.035, run.number("base_case.totals.only.qaly"), 1e-9);
        assertEquals(2, run.number("base_case.totals.only.years"));
        assertEquals(List.of(), run.value("profile.departures"));
    }

    @Test
    void theModelPrevailsAndItsDeparturesAreListed() {
        String[] changes = {"outcomes.qaly.discount=1.5%", "outcomes.care.discount=0.035", "decision.threshold=20000"};
        assertEquals(0.5 + 0.5 / 1.015, Harness.run(MODEL, changes).number("base_case.totals.only.qaly"), 1e-9);
        Run check = new Run(Harness.shell().check(Harness.request(Harness.file(MODEL), changes)));
        assertEquals(List.of("outcomes.qaly.discount", "decision.threshold"), paths(check));
        assertSays(check.warnings().toString(), "departs", "2 places");
    }

    @Test
    void defaultsApplyOnlyToAnalysesThatTheModelHas() {
        assertEquals(List.of("analyses.psa", "analyses.one-way"), paths(Harness.run(MODEL, "profile=template")));
        Run run = Harness.run(MODEL, "profile=template", "analyses.psa={draws: 64}");
        assertEquals(List.of("analyses.psa.draws", "analyses.one-way"), paths(run));
        assertEquals(
                Harness.run(MODEL, "profile=template", "analyses.psa={draws: 64, sampler: sobol}")
                        .number("analyses.psa.mean.only.qaly"),
                run.number("analyses.psa.mean.only.qaly"));
    }

    @Test
    void anUnknownProfileListsTheOthersAndAPathIsNone() {
        assertSays(Harness.fault(MODEL, "profile=nise"), "no profile", "nice");
        assertSays(Harness.fault(MODEL, "profile=../profiles/nice"), "no profile");
    }

    private static List<?> paths(Run run) {
        return ((List<?>) run.value("profile.departures"))
                .stream().map(one -> ((Result) one).values().get("path")).toList();
    }
}
