package org.qalyx.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Distribution;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.curves.MixedCurve;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Origin;
import org.qalyx.core.formula.Point;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.numerics.Alternatives;
import org.qalyx.core.numerics.Portable;

/** Binds the curves that combine several: a mixed population, and model averaging. */
final class CurveBlends {
    private static final double ROUNDING = 1e-9;
    private static final List<String> CRITERIA = List.of("aic", "bic", "dic");

    private final Binder binder;
    private final String name;
    private final Setting entry;

    CurveBlends(Binder binder, String name, Setting entry) {
        this.binder = binder;
        this.name = name;
        this.entry = entry;
    }

    Recipe<Curve> mixture() {
        entry.allowKeys(CurveBinder.keys("mixture"));
        Setting mixture = entry.get("mixture");
        List<Recipe<Curve>> parts = new ArrayList<>();
        List<Optional<Node>> shares = new ArrayList<>();
        mixture.entries().forEach((part, share) -> {
            parts.add(binder.curve(Setting.scalar(part, share.keyLocation())));
            shares.add(share.text().equals("rest") ? Optional.empty() : Optional.of(binder.timeless(share)));
        });
        if (shares.stream().filter(Optional::isEmpty).count() > 1) {
            throw mixture.fault("More than one share is 'rest'.", "State all but one.");
        }
        List<Term> inputs = new ArrayList<>(parts);
        shares.forEach(share -> share.ifPresent(inputs::add));
        Recipe<Curve> mixed = new NumberArguments(binder).recipe(mixture, inputs, point -> {
            double[] values = shares(shares, point, mixture);
            int[] present =
                    IntStream.range(0, values.length).filter(i -> values[i] > 0).toArray();
            return new MixedCurve(
                    Arrays.stream(present)
                            .mapToObj(i -> point.make(parts.get(i)))
                            .toArray(Curve[]::new),
                    Arrays.stream(present).mapToDouble(i -> values[i]).toArray());
        });
        return binder.model.trace.formed(mixed, new CurveForm.Mixture(parts, shares));
    }

    private static double[] shares(List<Optional<Node>> shares, Point point, Setting mixture) {
        double[] values = shares.stream()
                .mapToDouble(share -> share.map(point::finite).orElse(0.0))
                .toArray();
        double sum = Arrays.stream(values).reduce(0, Double::sum);
        int rest = shares.indexOf(Optional.<Node>empty());
        boolean negative = Arrays.stream(values).anyMatch(value -> value < 0);
        if (negative || sum > 1 + ROUNDING || (rest < 0 && sum < 1 - ROUNDING)) {
            throw mixture.fault(
                    negative ? "A share is negative." : "The shares sum to " + Wording.number(sum) + ".",
                    "Give shares between 0 and 1 that sum to 1, or make one 'rest'.");
        }
        if (rest >= 0) {
            values[rest] = Math.max(0, 1 - sum);
        }
        return values;
    }

    Recipe<Curve> average() {
        entry.allowKeys(CurveBinder.keys("average", "weights", "base"));
        List<Setting> listed = entry.get("average").items();
        List<String> names = listed.stream().map(Setting::text).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw entry.get("average").fault("The list is empty or repeats a curve.", "Name each curve once.");
        }
        List<Recipe<Curve>> curves = listed.stream().map(binder::curve).toList();
        Setting weights = entry.find("weights")
                .orElseThrow(() -> entry.keyFault("'weights' is missing.", "Give a list, or 'aic' or 'bic'."));
        Recipe<double[]> weighting = weights.isList()
                ? new NumberArguments(binder.model.shared)
                        .list(Argument.number("weights", "").within(Argument.Domain.NON_NEGATIVE), weights)
                : byCriterion(weights, listed, curves);
        Recipe<Distribution> choice = new NumberArguments(binder).recipe(weights, List.of(weighting), point -> {
            double[] values = point.make(weighting);
            if (values.length != names.size() || Arrays.stream(values).allMatch(value -> value == 0)) {
                throw weights.fault(
                        values.length != names.size()
                                ? "There are " + values.length + " weights for " + names.size() + " curves."
                                : "The weights sum to zero.",
                        "Give each curve a weight, at least one of them above 0.");
            }
            return new Alternatives(names, values);
        });
        Node chosen = binder.model
                .parameters
                .declare(name + ".choice", choice, entry, false)
                .get(0);
        List<Term> inputs = new ArrayList<>(curves);
        inputs.add(chosen);
        Recipe<Curve> average = binder.graph.share(new Recipe<>(
                "average", inputs, Origin.of(entry), point -> point.make(curves.get((int) point.finite(chosen) - 1))));
        return binder.model.trace.formed(average, new CurveForm.Chosen(chosen, curves));
    }

    private Recipe<double[]> byCriterion(Setting weights, List<Setting> listed, List<Recipe<Curve>> curves) {
        String criterion = weights.oneOf(CRITERIA);
        double[] scores = new double[curves.size()];
        Set<String> data = new HashSet<>();
        for (int i = 0; i < scores.length; i++) {
            List<FittedCurves.Fitted> fits = curves.get(i).reach(term -> true).stream()
                    .map(binder.model.fitted::get)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            Double score = fits.size() == 1 ? fits.get(0).fit().criteria().get(criterion) : null;
            if (score == null) {
                throw listed.get(i)
                        .fault(
                                "This curve has no " + criterion
                                        + (fits.size() == 1
                                                ? ", as its kind of fit gives none."
                                                : ", as it does not rest on one fit to data."),
                                "Use 'aic' or 'bic' for maximum likelihood, 'dic' for Bayesian fits, or list the weights.");
            }
            scores[i] = score;
            data.add(fits.get(0).data());
        }
        if (data.size() > 1) {
            throw weights.fault(
                    "The curves are fitted to different data, so their " + criterion + " cannot be compared.",
                    "Give them the same 'data', or list the weights.");
        }
        double best = Arrays.stream(scores).min().orElseThrow();
        double[] values = Arrays.stream(scores)
                .map(score -> Portable.exp((best - score) / 2))
                .toArray();
        return binder.graph.share(
                new Recipe<>(Arrays.toString(values), List.of(), Origin.of(weights), point -> values));
    }
}
