package org.qalyx.tests.temporal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.tests.Toy;

/** Expected values were recomputed outside Qalyx, by enumeration and from 4,000 equally weighted quantiles. */
class ToyUncertaintyTests {
    private static final int QUANTILES = 4000;
    private static final double[] DURATIONS = {0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 4};

    @Test
    void threeFuturesOfEqualWeight() {
        Model model =
                Models.compile(Toy.MODEL, "@three_futures", "variables.effect.uncertainty.options.wanes.weight=1");
        Simulation all = evaluate(model, Map.of("effect.choice", quantiles(model, "effect.choice", 3)));
        assertRow(all, 18833.16, 1.374871, 0.6667, 649.44);
    }

    @Test
    void threeFuturesWithWaningTwiceAsLikely() {
        Model model = Models.compile(Toy.MODEL, "@three_futures");
        Simulation all = evaluate(model, Map.of("effect.choice", quantiles(model, "effect.choice", 4)));
        assertRow(all, 18782.77, 1.337074, 0.75, 487.08);
    }

    @Test
    void elicitedDuration() {
        Model model = Models.compile(Toy.MODEL, "@elicited_duration");
        assertRow(
                evaluate(model, Map.of("duration", quantiles(model, "duration", 20))),
                18217.33,
                0.912996,
                0.65,
                681.91);
    }

    @Test
    void ignoranceOfTheEffect() {
        Model model = Models.compile(
                Toy.MODEL,
                Toy.EFFECT + "continue",
                "variables.effect.uncertainty={method: envelope, low: {method: revert, to: 0.5},"
                        + " high: {method: revert, to: 1.5}}");
        Simulation all = evaluate(model, Map.of("effect.position", quantiles(model, "effect.position", QUANTILES)));
        assertRow(all, 18205.95, 0.904462, 0.4643, 6825.66);
    }

    @Test
    void uncertainAgeing() {
        Model model = Models.compile(Toy.MODEL, "@duration_and_ageing", "parameters.duration=2");
        Simulation all = evaluate(model, Map.of("ageing", quantiles(model, "ageing", QUANTILES)));
        assertRow(all, 18192.83, 0.894622, 0.3423, 211.20);
    }

    @Test
    void aPriceThatMayFall() {
        Model model = Models.compile(
                Toy.MODEL,
                "variables.care={value: 1000, evidence: 5, uncertainty: {method: future-event, probability: 0.7,"
                        + " size: -500, at: {distribution: normal, mean: 20, se: 2}}}",
                "structure.states.alive.per_year.cost=care");
        double[] dates = quantiles(model, "care.at", 1000);
        Simulation all = evaluate(model, crossed("care.occurs", quantiles(model, "care.occurs", 10), "care.at", dates));
        // The expected value is exact, and a grid of 1,000 dates is within a few pence of it.
        assertEquals(18000.50, mean(all.costs(1)) - mean(all.costs(0)), 0.03);
        assertEquals(0.806340, mean(all.effects(1)) - mean(all.effects(0)), 1e-6);
    }

    @Test
    void durationAndAgeingTogether() {
        Model model = Models.compile(Toy.MODEL, "@duration_and_ageing");
        Simulation all =
                evaluate(model, crossed("duration", DURATIONS, "ageing", quantiles(model, "ageing", QUANTILES)));
        assertRow(all, 18082.12, 0.811587, 0.1465, 210.05);
    }

    private static double[] quantiles(Model model, String name, int count) {
        Univariate distribution = (Univariate) model.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .flatMap(Parameter::distribution)
                .orElseThrow();
        return IntStream.range(0, count)
                .mapToDouble(i -> distribution.quantile((i + 0.5) / count))
                .toArray();
    }

    private static Map<String, double[]> crossed(String first, double[] rows, String second, double[] columns) {
        double[] slow = new double[rows.length * columns.length];
        double[] fast = new double[slow.length];
        Arrays.setAll(slow, i -> rows[i / columns.length]);
        Arrays.setAll(fast, i -> columns[i % columns.length]);
        return Map.of(first, slow, second, fast);
    }

    private static Simulation evaluate(Model model, Map<String, double[]> varied) {
        int count = varied.values().iterator().next().length;
        Draws base = model.baseValues();
        Map<String, double[]> columns = new LinkedHashMap<>(varied);
        for (String name : base.names()) {
            columns.putIfAbsent(
                    name,
                    DoubleStream.generate(() -> base.column(name)[0])
                            .limit(count)
                            .toArray());
        }
        return model.evaluate(new Draws(columns, count, 1));
    }

    private static void assertRow(Simulation all, double cost, double qaly, double probability, double evpi) {
        double[] old = all.netBenefits(0, 20000);
        double[] gain = all.netBenefits(1, 20000);
        Arrays.setAll(gain, i -> gain[i] - old[i]);
        assertEquals(cost, mean(all.costs(1)) - mean(all.costs(0)), 0.01);
        assertEquals(qaly, mean(all.effects(1)) - mean(all.effects(0)), 1e-6);
        assertEquals(
                probability, mean(Arrays.stream(gain).map(g -> g > 0 ? 1 : 0).toArray()), 1e-4);
        assertEquals(
                evpi, mean(Arrays.stream(gain).map(g -> Math.max(g, 0)).toArray()) - Math.max(0, mean(gain)), 0.01);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
