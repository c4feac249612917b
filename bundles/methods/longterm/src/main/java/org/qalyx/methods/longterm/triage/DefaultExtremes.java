package org.qalyx.methods.longterm.triage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Phrases;
import org.qalyx.methods.longterm.comparison.Assumption;
import org.qalyx.methods.longterm.comparison.ExposedInput;

/** The extremes that a model itself suggests: a list of assumptions for each input and each temporal parameter. */
final class DefaultExtremes {
    private static final double TAIL = 0.025;
    private static final int JOINT_DRAWS = 400;

    private DefaultExtremes() {}

    static List<List<Assumption>> ofInputs(Model model, Setting at) {
        return ExposedInput.all(model).values().stream()
                .map(input -> Stream.of("continue", "hold")
                        // Without any evidence there is no last value to hold.
                        .filter(method -> method.equals("continue") || input.evidence() > 0)
                        .map(method -> input.following(method, Setting.scalar(method, at.keyLocation())))
                        .toList())
                .toList();
    }

    static List<List<Assumption>> ofParameters(AnalysisContext context, int chosen) {
        Map<String, Distribution> owners = new LinkedHashMap<>();
        context.model().parameters().stream()
                .filter(Parameter::temporal)
                .forEach(parameter -> parameter.distribution().ifPresent(one -> owners.put(parameter.owner(), one)));
        List<List<Assumption>> all = new ArrayList<>();
        owners.forEach((name, distribution) -> {
            if (!distribution.levels().isEmpty()) {
                all.add(levels(name, distribution.levels()));
            } else if (distribution instanceof Univariate single) {
                all.add(quantiles(name, single));
            } else {
                all.add(joint(name, distribution, context, chosen));
            }
        });
        return all;
    }

    private static List<Assumption> levels(String name, List<String> levels) {
        return IntStream.range(0, levels.size())
                .mapToObj(i -> Assumption.pinning(name, levels.get(i), Map.of(name, i + 1.0)))
                .toList();
    }

    private static List<Assumption> quantiles(String name, Univariate distribution) {
        return DoubleStream.of(TAIL, 1 - TAIL)
                .mapToObj(p -> {
                    double value = distribution.quantile(p);
                    String label = Phrases.number(value) + " (" + Phrases.percent(p) + " quantile)";
                    return Assumption.pinning(name, label, Map.of(name, value));
                })
                .toList();
    }

    /** Every component at its own quantile would be far beyond belief, so whole draws are ranked by their result. */
    private static List<Assumption> joint(
            String owner, Distribution distribution, AnalysisContext context, int chosen) {
        Model model = context.model();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : model.baseValues().names()) {
            double[] column = new double[JOINT_DRAWS];
            Arrays.fill(column, model.baseValues().column(name)[0]);
            columns.put(name, column);
        }
        List<String> names = distribution.components().isEmpty()
                ? List.of(owner)
                : distribution.components().stream()
                        .map(part -> owner + "." + part)
                        .toList();
        RandomStream random = context.random();
        double[] values = new double[names.size()];
        for (int draw = 0; draw < JOINT_DRAWS; draw++) {
            distribution.sample(random, values);
            for (int i = 0; i < values.length; i++) {
                double[] column = columns.get(names.get(i));
                if (column != null) {
                    column[draw] = values[i];
                }
            }
        }
        Draws draws = new Draws(columns, JOINT_DRAWS, JOINT_DRAWS);
        double[] margins = margins(model.evaluate(draws), chosen);
        List<Integer> ranked = IntStream.range(0, JOINT_DRAWS)
                .boxed()
                .sorted(Comparator.comparingDouble(draw -> margins[draw]))
                .toList();
        return DoubleStream.of(TAIL, 1 - TAIL)
                .mapToObj(p -> {
                    int draw = ranked.get((int) Math.round(p * (JOINT_DRAWS - 1)));
                    Map<String, Double> pins = new LinkedHashMap<>();
                    names.stream()
                            .filter(columns::containsKey)
                            .forEach(name -> pins.put(name, draws.column(name)[draw]));
                    return Assumption.pinning(owner, "the draw at " + Phrases.percent(p) + " of net benefit", pins);
                })
                .toList();
    }

    private static double[] margins(Simulation simulation, int chosen) {
        double threshold = simulation.decision().requireThreshold();
        List<double[]> benefits = new ArrayList<>();
        IntStream.range(0, simulation.strategies().size())
                .forEach(s -> benefits.add(simulation.netBenefits(s, threshold)));
        double[] margins = benefits.remove(chosen);
        Arrays.setAll(
                margins,
                draw -> margins[draw]
                        - benefits.stream()
                                .mapToDouble(rival -> rival[draw])
                                .max()
                                .orElse(0));
        return margins;
    }
}
