package org.qalyx.methods.fitting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** What a user should know about a fit that converged. */
final class Doubts {
    /** With this standard error in a logarithm or logit, the 95% interval spans five orders of magnitude. */
    private static final double VAGUE = 3;

    private static final int POINTS = 200;

    private Doubts() {}

    static List<String> about(ParametricFit fit, double horizon) {
        List<String> doubts = new ArrayList<>();
        Layout layout = fit.layout();
        for (int i = 0; i < layout.size(); i++) {
            if (fit.estimate().held().contains(i)) {
                doubts.add(boundary(fit, i));
            } else if (layout.scale(i) != Layout.Scale.PLAIN
                    && i != layout.location()
                    && fit.estimate().standardError(i) > VAGUE) {
                doubts.add("The data say little about '"
                        + layout.entries().get(i).name() + "' in the " + fit.family()
                        + " fit: the standard error of "
                        + layout.entries().get(i).component() + " is "
                        + rounded(fit.estimate().standardError(i)) + ", so probabilistic draws will be extreme.");
            }
        }
        DoubleSummaryStatistics shifts = IntStream.range(
                        0, fit.sample().patients().data().size())
                .mapToDouble(fit::shiftOf)
                .summaryStatistics();
        DoubleStream.of(shifts.getMin(), shifts.getMax())
                .distinct()
                .mapToObj(
                        shift -> negativeHazard(fit, fit.shifted(fit.estimate().values(), shift), horizon))
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(doubts::add);
        return doubts;
    }

    static String rounded(double value) {
        return Wording.number(new BigDecimal(value).round(new MathContext(4)).doubleValue());
    }

    private static String boundary(ParametricFit fit, int index) {
        Layout.Entry entry = fit.layout().entries().get(index);
        double value = fit.estimate().values()[index];
        String name = entry.scale() == Layout.Scale.LOGIT ? "the cure fraction" : "'" + entry.name() + "'";
        String limit = switch (entry.scale()) {
            case LOGIT -> value < 0 ? "0" : "1";
            case LOG -> value < 0 ? "0" : "infinity";
            case PLAIN -> value < 0 ? "minus infinity" : "infinity";
        };
        return "The " + fit.family() + " fit is on a boundary: the likelihood is flat as " + name + " goes to " + limit
                + ". It is held at " + rounded(entry.scale().natural(value))
                + " without uncertainty. Prefer a model with fewer coefficients.";
    }

    private static Optional<String> negativeHazard(ParametricFit fit, Curve curve, double horizon) {
        double last = fit.sample().patients().lastTime();
        double first = Arrays.stream(fit.sample().patients().data().times())
                .filter(time -> time > 0)
                .min()
                .orElse(last);
        double growth = Portable.pow(10 * Math.max(horizon, last) / first, 1.0 / POINTS);
        double time = first / 10;
        double before = 0;
        for (int i = 0; i <= POINTS; i++) {
            double level = curve.cumulativeHazard(time);
            if (level < before * (1 - 1e-9) || curve.hazard(time) * time < -1e-9 * level) {
                return Optional.of(
                        "The " + fit.family() + " fit has a negative hazard near time " + rounded(time) + ", "
                                + (time <= last ? "within the data" : "in the extrapolated tail")
                                + ", so survival rises there. Choose a less flexible curve.");
            }
            before = level;
            time *= growth;
        }
        return Optional.empty();
    }
}
