package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qalyx.api.Setting;
import org.qalyx.core.decision.Phrases;

/** The predictors that carry information, with notes on those that were set aside. */
record Screening(List<Margin> margins, List<String> notes) {
    private static final int MOST_LEVELS = 200;
    /** A spline needs more distinct values than this. */
    private static final int FEW_LEVELS = 4;

    private static final double COLLINEAR = 1e-9;
    private static final int LEAST_DRAWS = 25;
    private static final int DRAWS_A_PREDICTOR = 25;
    private static final int DRAWS_A_LEVEL = 10;

    static Screening of(List<Predictor> predictors, int draws, Setting at) {
        List<String> notes = new ArrayList<>();
        List<Predictor> varying = new ArrayList<>();
        for (Predictor predictor : predictors) {
            if (predictor.values().length != draws
                    || !Arrays.stream(predictor.values()).allMatch(Double::isFinite)) {
                throw at.fault(
                        "'" + predictor.name() + "' does not have a finite value in every draw.",
                        "Check how it is defined.");
            }
            if (predictor.isConstant()) {
                notes.add(constant(List.of(predictor.name())));
            } else {
                varying.add(predictor);
            }
        }
        // Factors go first, so that none gives way to a smooth.
        varying.sort(Comparator.comparing(predictor -> !predictor.factor()));
        require(draws, LEAST_DRAWS + DRAWS_A_PREDICTOR * varying.size(), varying, at);
        List<Margin> margins = new ArrayList<>();
        List<double[]> directions = new ArrayList<>();
        for (Predictor predictor : varying) {
            if (varying.size() == 1 || addsDirection(predictor.values(), directions)) {
                margins.add(margin(predictor, notes));
            } else {
                notes.add("'" + predictor.name()
                        + "' is set aside: it is collinear with the others, so knowing them reveals it.");
            }
        }
        int furtherLevels =
                margins.stream().mapToInt(margin -> margin.plain() - 1).sum();
        require(draws, LEAST_DRAWS + DRAWS_A_PREDICTOR * varying.size() + DRAWS_A_LEVEL * furtherLevels, varying, at);
        return new Screening(margins, notes);
    }

    static String constant(List<String> names) {
        return Phrases.list(names.stream().map(name -> "'" + name + "'").toList())
                + (names.size() == 1 ? " is set aside: it is" : " are set aside: they are")
                + " the same in every draw.";
    }

    private static void require(int draws, int needed, List<Predictor> predictors, Setting at) {
        if (draws < needed && !predictors.isEmpty()) {
            throw at.fault(
                    "A regression on "
                            + Phrases.list(
                                    predictors.stream().map(Predictor::name).toList()) + " needs at least "
                            + Phrases.number(needed) + " draws, and there are " + Phrases.number(draws) + ".",
                    "Use more draws in the probabilistic analysis; a precise value takes several thousand.");
        }
    }

    private static Margin margin(Predictor predictor, List<String> notes) {
        Optional<double[]> levels = Factor.levels(predictor.values(), predictor.factor() ? MOST_LEVELS : FEW_LEVELS);
        if (levels.isPresent()) {
            return new Factor(predictor.values(), levels.get());
        }
        if (predictor.factor()) {
            notes.add("'" + predictor.name() + "' takes more than " + MOST_LEVELS
                    + " values, so it is treated as continuous.");
        }
        return new Smooth(predictor.values());
    }

    private static boolean addsDirection(double[] values, List<double[]> directions) {
        int count = values.length;
        double[] rest = Scale.of(values).standardise(values);
        for (double[] direction : directions) {
            Dense.add(-Dense.dot(rest, direction, count) / count, direction, rest, count);
        }
        Scale left = Scale.of(rest);
        return left.sd() * left.sd() > COLLINEAR && directions.add(left.standardise(rest));
    }
}
