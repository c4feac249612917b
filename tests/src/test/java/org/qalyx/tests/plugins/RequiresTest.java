package org.qalyx.tests.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.qalyx.tests.Harness.assertSays;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Run;

/** Each version of the function returns its own number, so the cost tells which was chosen. */
class RequiresTest {
    private static final String PRICE = "parameters.price=tariff(1)";
    private static final String COST = "base_case.totals.treat.cost";

    private final Added added = new Added();

    RequiresTest() {
        Map.of("1.2.0", 120, "1.2.5", 125, "1.10.0", 1100, "2.0.0", 200)
                .forEach((version, value) -> added.with(
                        FormulaFunction.class, "tariff", "org.agency.costs", version, Added.function(x -> value)));
    }

    @Test
    void theHighestVersionThatFitsIsChosen() {
        Map.of(
                        "[1.2,2)",
                        1100,
                        "[1.2,2]",
                        200,
                        "[1,1.2.5)",
                        120,
                        "(1.2, 1.3)",
                        125,
                        "[1,)",
                        200,
                        "1.2",
                        125,
                        "1.2.0",
                        120,
                        "1",
                        1100,
                        "1.10",
                        1100)
                .forEach((range, cost) -> assertEquals(cost, cost("requires={tariff: '" + range + "'}"), 0, range));
        assertEquals(125, cost("requires={org.agency.costs: 1, tariff: '[1,1.5)'}"), 0);
        assertEquals(200, cost("requires={org.agency.costs: 1}", "requires.org.agency.costs=2"), 0);
    }

    @Test
    void theChoiceIsTheGreatestInTheRangeWhateverTheOrderOfInstalling() {
        Random random = new Random(5);
        for (int trial = 0; trial < 10; trial++) {
            Added many = new Added();
            int[] minors = random.ints(0, 30).distinct().limit(6).toArray();
            for (int minor : minors) {
                many.with(
                        FormulaFunction.class,
                        "tariff",
                        "org.agency.costs",
                        "1." + minor + ".0",
                        Added.function(x -> minor));
            }
            int end = minors[0] + 1 + random.nextInt(10);
            assertEquals(
                    Arrays.stream(minors).filter(minor -> minor < end).max().orElseThrow(),
                    many.run(PRICE, "requires={tariff: '[1,1." + end + ")'}").number(COST),
                    0);
        }
    }

    @Test
    void clashesSayWhatToDo() {
        assertSays(added.fault(PRICE), "1.2.5 and org.agency.costs 1.10.0", "requires: {org.agency.costs: 2.0.0}");
        added.with(FormulaFunction.class, "tariff", "org.rival", "1.0.0", Added.function(x -> 0));
        assertSays(added.fault(PRICE, "requires={tariff: 1}"), "Several bundles", "name of the bundle");
        assertSays(
                added.fault(PRICE, "requires={org.agency.costs: 2}"),
                "2.0.0 and org.rival 1.0.0",
                "Remove all but one");
    }

    @Test
    void anUnmetRequirementListsWhatIsInstalledEvenIfNothingUsesIt() {
        assertSays(
                added.fault("requires={tariff: 3}"),
                "requires.tariff",
                "org.agency.costs 1.2.0, org.agency.costs 1.2.5");
        assertSays(added.fault("requires={tarif: 1}"), "Did you mean 'tariff'", "tariff (org.agency.costs 2.0.0)");
        assertSays(added.fault("requires={tariff: 1, org.agency.costs: 2}"), "fits both");
        for (String bad : List.of("[1, 2]", "latest", "'>=1'", "", "{}", "99999999999")) {
            assertSays(added.fault("requires={tariff: " + bad + "}"), "neither a version nor a range");
        }
    }

    @Test
    void variantsInheritTheChoiceOrMakeTheirOwn() {
        String scenarios = "scenarios={same: {horizon: 2 years}, newer: {requires.tariff: 2}}";
        assertEquals(125, cost("requires={tariff: 1.2}", "scenarios.same={horizon: 2 years}", "@same"), 0);
        added.with(Analysis.class, "both", "org.agency.both", "1.0.0", new Analysis() {
            @Override
            public Signature signature() {
                return Signature.of("Runs the scenarios.");
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext context) {
                Result result = new Result("");
                for (String name : List.of("newer", "same")) {
                    Model variant = context.model().scenario(Setting.of(name));
                    result.put(name, variant.evaluate(variant.baseValues()).costs(1)[0]);
                }
                return result.put(
                        "own",
                        context.plugins()
                                .find(FormulaFunction.class, "tariff", Setting.of(""))
                                .apply(new double[1]));
            }
        });
        Run run = added.run(PRICE, "requires={tariff: 1.2}", scenarios, "analyses.both={}");
        assertEquals(
                Map.of("newer", 200.0, "same", 125.0, "own", 125.0), ((Result) run.value("analyses.both")).values());
    }

    private double cost(String... overrides) {
        return added.run(Stream.concat(Stream.of(PRICE), Stream.of(overrides)).toArray(String[]::new))
                .number(COST);
    }
}
