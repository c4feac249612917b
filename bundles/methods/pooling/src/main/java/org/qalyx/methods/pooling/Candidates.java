package org.qalyx.methods.pooling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.qalyx.api.Univariate;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** The families that the fitted way tries. Each matches the sample's mean and SD, so the choice leaves the base case alone. */
final class Candidates {
    private static final double WIDEST_LOGIT_SD = 12;
    private static final double STEP = 0.05;
    private static final double[] SCORES =
            IntStream.rangeClosed(-200, 200).mapToDouble(i -> i * STEP).toArray();
    private static final double[] MASSES =
            Arrays.stream(SCORES).map(z -> STEP * Normal.density(z)).toArray();

    private Candidates() {}

    /** Returns the families, other than the usual one, that can have these moments within the quantity's range. */
    static Map<String, Univariate> others(Quantity quantity, double mean, double sd, Laws laws) {
        Map<String, Univariate> found = new LinkedHashMap<>();
        if (Double.isFinite(quantity.most())) {
            logitNormal(quantity.share(mean), sd / (quantity.most() - quantity.least()))
                    .ifPresent(law -> found.put("logit-normal", quantity.stretch(law)));
        } else {
            found.put("lognormal", laws.byMoments("lognormal", mean, sd));
            weibull(mean, sd).ifPresent(law -> found.put("weibull", law));
        }
        return found;
    }

    /** Finds where a rising function reaches a target, or else the nearer end. */
    static double solve(DoubleUnaryOperator function, double target, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 45; i++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < target) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static Optional<Univariate> weibull(double mean, double sd) {
        DoubleUnaryOperator spread =
                power -> Math.sqrt(Portable.expm1(Gamma.logGamma(1 + 2 * power) - 2 * Gamma.logGamma(1 + power)));
        double power = solve(spread, sd / mean, 1e-5, 20);
        double scale = mean / Portable.exp(Gamma.logGamma(1 + power));
        return matches(spread.applyAsDouble(power), sd / mean)
                ? Optional.of(new Law(mean, sd, p -> scale * Portable.pow(-Portable.log1p(-p), power)))
                : Optional.empty();
    }

    private static Optional<Univariate> logitNormal(double mean, double sd) {
        DoubleUnaryOperator centre = width -> solve(location -> expected(location, width, x -> x), mean, -100, 100);
        DoubleUnaryOperator spread =
                width -> Math.sqrt(expected(centre.applyAsDouble(width), width, x -> (x - mean) * (x - mean)));
        double width = solve(spread, sd, 0, WIDEST_LOGIT_SD);
        double location = centre.applyAsDouble(width);
        return matches(spread.applyAsDouble(width), sd)
                ? Optional.of(new Law(mean, sd, p -> expit(location + width * Normal.quantile(p))))
                : Optional.empty();
    }

    private static boolean matches(double found, double wanted) {
        return Math.abs(found / wanted - 1) < 1e-6;
    }

    private static double expected(double location, double width, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < SCORES.length; i++) {
            sum += MASSES[i] * function.applyAsDouble(expit(location + width * SCORES[i]));
        }
        return sum;
    }

    private static double expit(double logit) {
        return 1 / (1 + Portable.exp(-logit));
    }
}
