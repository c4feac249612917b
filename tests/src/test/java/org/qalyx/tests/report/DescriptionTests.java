package org.qalyx.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Diagram;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Recorder;
import org.qalyx.api.engine.Scope;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** What a run says of the model itself. Expected values are closed forms, or the model as written. */
class DescriptionTests {
    private static final String HEAD = """
        format: 1
        horizon: 10 years
        outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
        decision: {threshold: 1000}
        """;
    private static final String MODEL = HEAD + """
        strategies:
          old: {ratio: 1}
          new: {ratio: effect}
        parameters:
          hr: {distribution: normal, mean: 0.5, se: 0.1, label: Hazard ratio, source: Trial}
          years: {distribution: uniform, min: 0, max: 2, base: 0}
          row: {distribution: dirichlet, counts: {a: 1, b: 1}}
          risk: 0.2
        variables:
          effect: {value: hr, evidence: 4, extrapolation: {method: revert, to: 1, after: years}, source: Opinion}
        curves:
          baseline: {family: exponential, rate: risk, source: Registry}
          death: {base: baseline, hazard_ratio: ratio}
          idle: {family: exponential, rate: 9}
        structure:
          type: markov
          cycle: 1 year
          counting: start
          start: {old: well, new: surgery}
          nodes:
            surgery: {to: {dead: 0.1, well: rest}}
          states:
            well: {label: Alive, per_year: {cost: 100, qaly: 1}, to: {dead: {curve: death}}}
            dead: {}
        """;

    @ParameterizedTest
    @ValueSource(strings = {"markov", "microsim", "des"})
    void diagramJoinsTheStrategies(String type) {
        Run run = type.equals("markov")
                ? Harness.run(MODEL)
                : Harness.run(MODEL, "structure.type=" + type, "structure.patients=5");
        assertEquals(
                List.of("[well, Alive, state, true]", "[dead, dead, state, false]", "[surgery, surgery, node, true]"),
                listed(run, "places"));
        assertEquals(
                List.of("[well, dead, curve death]", "[surgery, dead, 0.1]", "[surgery, well, rest]"),
                listed(run, "links"));
    }

    @Test
    void treeHasLeaves() {
        Run run = Harness.run(HEAD
                + "strategies: {a: {}}\nstructure: {type: tree, start: test, nodes: {test: {to: {end: 1}}, end: {}}}");
        assertEquals(List.of("[test, test, node, true]", "[end, end, leaf, false]"), listed(run, "places"));
    }

    @Test
    void partitionNamesItsCurvesAndChartsThoseInRewardsToo() {
        Run run = Harness.run(
                MODEL,
                "structure={type: partitioned-survival, cycle: 1, per_year: {cost: 'survival(idle, time)'}, states: {well: {until: death}, dead: {}}}");
        assertEquals(List.of("[well, dead, until death]"), listed(run, "links"));
        assertEquals(
                List.of("All strategies"),
                chart(run, "survival_idle").series().stream()
                        .map(Chart.Series::name)
                        .toList());
    }

    @Test
    void inputsAreAsStatedWithTheirIntervals() {
        List<Table> tables = part(Harness.run(MODEL), "model.inputs").tables();
        List<List<Object>> rows = tables.get(0).rows();
        assertEquals(
                List.of("hr", "Hazard ratio", 0.5, "normal (mean: 0.5, se: 0.1)"),
                rows.get(0).subList(0, 4));
        assertEquals(0.5 - 0.1959964, (double) rows.get(0).get(4), 1e-7);
        assertEquals(List.of("", "Trial"), rows.get(0).subList(6, 8));
        assertEquals("yes", rows.get(1).get(6));
        // Either share of a Dirichlet(1, 1) is uniform; the tolerance is four standard errors.
        assertEquals(0.975, (double) rows.get(3).get(5), 0.014);
        assertEquals("fixed", rows.get(4).get(3));
        assertEquals(
                List.of("Opinion", "Registry", "", ""),
                tables.get(1).rows().stream().map(row -> row.get(3)).toList());
    }

    @Test
    void curvesFollowTheClosedFormOnBothSidesOfTheEvidence() {
        Run run = Harness.run(MODEL);
        assertEquals(
                List.of("value_effect", "survival_death", "hazard_death"),
                part(run, "model.curves").charts().stream().map(Chart::id).toList());
        assertFollows(chart(run, "value_effect"), 0, time -> time < 4 ? 0.5 : 1);
        assertFollows(chart(run, "hazard_death"), 1, time -> time < 4 ? 0.1 : 0.2);
        assertFollows(chart(run, "survival_death"), 0, time -> StrictMath.exp(-0.2 * time));
        assertFollows(chart(run, "survival_death"), 1, time -> StrictMath.exp(-0.2 * time + 0.1 * Math.min(time, 4)));
        assertEquals(
                List.of(new Chart.Marker("Evidence ends", 4)),
                chart(run, "hazard_death").markers());
    }

    @Test
    void curveThatDiffersBySubgroupNamesTheOneShown() {
        Run run = Harness.run(
                MODEL, "subgroups={young: {share: 1, k: 1}, old: {share: 3, k: 2}}", "curves.baseline.rate=risk * k");
        assertEquals(
                "Hazard: death, in the subgroup old", chart(run, "hazard_death").title());
        assertFollows(chart(run, "hazard_death"), 0, time -> 0.4);
        assertEquals("Over time: effect", chart(run, "value_effect").title());
    }

    @Test
    void curveOfEachPatientIsLeftOutInWords() {
        Run run = Harness.run(
                MODEL,
                "structure.type=des",
                "structure.patients=5",
                "structure.attributes={k: {distribution: uniform, min: 1, max: 2}}",
                "curves.baseline.rate=risk * k");
        assertEquals(
                List.of("'death' differs by patient, and is not drawn."),
                part(run, "model.curves").sentences());
    }

    @Test
    void partsOfTheCostAreStackedWithSavingsBelowZero() {
        Run run = Harness.run(
                HEAD
                        + "strategies: {a: {}}\nstructure: {type: tree, start: end, nodes: {end: {on_entry: {cost: 5, rebate: -2, care: 7}}}}",
                "outcomes.rebate={discount: 0}",
                "outcomes.care={discount: 0}",
                "decision.cost=[cost, rebate, care]");
        Result base = part(run, "base_case");
        assertEquals(
                List.of("0.0 5.0", "0.0 -2.0", "5.0 12.0"),
                base.charts().stream()
                        .filter(chart -> chart.id().equals("cost_breakdown"))
                        .flatMap(chart -> chart.series().stream())
                        .map(bar -> bar.y()[0] + " " + bar.upper()[0])
                        .toList());
        assertEquals(
                List.of("Total", 10.0), table(base, "cost_breakdown").rows().get(3));
    }

    @Test
    void singleCostIsShownWithAndWithoutDiscounting() {
        Run run = Harness.run(MODEL, "horizon=2", "outcomes.cost.discount=25%");
        List<Object> old = table(part(run, "base_case"), "discounting").rows().get(0);
        assertEquals(100 + 80 * StrictMath.exp(-0.2), (double) old.get(1), 1e-9);
        assertEquals(100 + 100 * StrictMath.exp(-0.2), (double) old.get(2), 1e-9);
    }

    @Test
    void thirdPartyMayDrawItsStructureAndCannotSpoilTheRunByIt() {
        List<Diagram.Place> places = List.of(new Diagram.Place("pool", "Pool", Diagram.Kind.STATE, true));
        assertEquals(
                List.of("[pool, Pool, state, true]"), listed(runDrawing(new Diagram(places, List.of())), "places"));
        Run faulty = runDrawing(new Diagram(places, List.of(new Diagram.Link("pool", "nowhere", ""))));
        assertEquals(7, faulty.number("base_case.totals.a.cost"));
        Harness.assertSays(String.join(" ", faulty.warnings()), "lacks the model's diagram", "nowhere");
    }

    private static Run runDrawing(Diagram drawing) {
        CohortEngine engine = new CohortEngine() {
            @Override
            public List<String> states() {
                return List.of();
            }

            @Override
            public double[] times() {
                return new double[] {0};
            }

            @Override
            public Optional<Diagram> diagram() {
                return Optional.of(drawing);
            }

            @Override
            public void evaluate(Block block, Recorder recorder) {
                recorder.earn(0, 0, new double[] {7}, 1);
            }
        };
        ModelType type = new ModelType() {
            @Override
            public Signature signature() {
                return Signature.of("Costs 7.");
            }

            @Override
            public Engine compile(Arguments arguments, Scope scope) {
                return engine;
            }
        };
        Path model = Harness.file(HEAD + "strategies: {a: {}}\nstructure: {type: own}");
        return new Run(Harness.shell(new ClassPathCatalogue().with(ModelType.class, "own", type))
                .run(Harness.request(model), Harness.OPTIONS));
    }

    private static void assertFollows(Chart chart, int line, DoubleUnaryOperator expected) {
        Chart.Series series = chart.series().get(line);
        assertEquals(10, series.x()[series.x().length - 1]);
        for (int i = 0; i < series.x().length; i++) {
            assertEquals(
                    expected.applyAsDouble(series.x()[i]), series.y()[i], 1e-8, chart.id() + " at " + series.x()[i]);
        }
    }

    private static List<String> listed(Run run, String key) {
        return ((List<?>) run.value("model.diagram." + key))
                .stream()
                        .map(item ->
                                List.copyOf(((Result) item).values().values()).toString())
                        .toList();
    }

    private static Result part(Run run, String path) {
        return (Result) run.value(path);
    }

    private static Table table(Result result, String id) {
        return result.tables().stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Chart chart(Run run, String id) {
        return part(run, "model.curves").charts().stream()
                .filter(chart -> chart.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
