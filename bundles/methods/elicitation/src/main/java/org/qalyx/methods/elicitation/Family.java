package org.qalyx.methods.elicitation;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.core.numerics.IncompleteBeta;
import org.qalyx.core.numerics.IncompleteGamma;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/**
 * A family of distributions between two limits, indexed by a centre and a spread. The spread is the sd of a normal, the
 * sdlog of a lognormal, 1 / sqrt(shape) of a gamma, and 1 / sqrt(alpha + beta) of a beta.
 */
record Family(String name, double min, double max) {
    static final Argument SUPPORT = Argument.of(
                    Argument.Kind.NUMBERS,
                    "support",
                    "for a beta, the least and greatest possible values; [0, 1] by default")
            .optional();

    /** Reads the family that an argument names, with its {@code support}. */
    static Family read(Arguments arguments, String key) {
        String name = arguments.text(key);
        if (name.equals("beta")) {
            double[] support = arguments.has("support") ? interval(arguments, "support") : new double[] {0, 1};
            return new Family(name, support[0], support[1]);
        }
        if (arguments.has("support")) {
            throw arguments.fault(
                    "support", "Only a beta has a 'support'.", "Remove it, or write '" + key + ": beta'.");
        }
        boolean positive = name.equals("gamma") || name.equals("lognormal");
        return new Family(name, positive ? 0 : Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    static double[] interval(Arguments arguments, String key) {
        double[] ends = arguments.numbers(key);
        if (ends.length != 2 || !(ends[0] < ends[1] && Double.isFinite(ends[1] - ends[0]))) {
            throw arguments.fault(
                    key, "'" + key + "' needs two different numbers, the lower one first.", "Write it as [low, high].");
        }
        return ends;
    }

    /** Refuses a range, described as {@code what}, that this family cannot reach. */
    void requireRoom(double low, double high, String what, Setting at) {
        if (low < min || high > max) {
            throw at.fault(
                    what + " run from " + Wording.number(low) + " to " + Wording.number(high) + ", but this " + name
                            + " lies between " + Wording.number(min) + " and " + Wording.number(max) + ".",
                    "Use a beta with a 'support: [min, max]' that holds them, or another family.");
        }
    }

    /** Returns the spread that gives a mean this sd; it is not finite if there is none. */
    double spread(double mean, double sd) {
        return switch (name) {
            case "beta" -> 1 / Math.sqrt((mean - min) / sd * ((max - mean) / sd) - 1);
            case "gamma" -> sd / mean;
            case "lognormal" -> Math.sqrt(Portable.log1p(sd / mean * (sd / mean)));
            default -> sd;
        };
    }

    Fitted withMean(double mean, double spread) {
        return switch (name) {
            case "beta" -> beta(mean, spread, mean);
            case "gamma" -> gamma(mean, spread, mean);
            case "lognormal" -> lognormal(mean, spread, mean);
            default -> new Fitted(mean, spread, mean, p -> mean + spread * Normal.quantile(p));
        };
    }

    /** The base case then uses the median, as it is the number that the user stated. */
    Fitted withMedian(double median, double spread) {
        return switch (name) {
            case "beta" -> beta(betaMean(median, spread), spread, median);
            case "gamma" -> gamma(median / gamma(1, spread, 1).quantile(0.5), spread, median);
            case "lognormal" -> lognormal(median * Portable.exp(spread * spread / 2), spread, median);
            default -> withMean(median, spread);
        };
    }

    private Fitted beta(double mean, double spread, double base) {
        double width = max - min;
        double size = 1 / (spread * spread);
        double below = (mean - min) / width;
        double above = (max - mean) / width;
        IncompleteBeta unit = new IncompleteBeta(size * below, size * above);
        // Rounding in the sum must not step past the support.
        return new Fitted(
                mean,
                width * Math.sqrt(below * above / (size + 1)),
                base,
                p -> Math.min(max, min + width * unit.quantile(p)));
    }

    private double betaMean(double median, double spread) {
        double size = 1 / (spread * spread);
        double share = (median - min) / (max - min);
        if (share == 0.5) {
            return median;
        }
        // The mean lies between the median and the middle. The bracket is wider, so that rounding cannot spoil it.
        double mean = new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
                .solve(
                        10_000,
                        m -> Portable.exp(new IncompleteBeta(size * m, size * (1 - m)).logLower(share)) - 0.5,
                        Math.min(share, 0.5) / 2,
                        (1 + Math.max(share, 0.5)) / 2);
        return min + (max - min) * mean;
    }

    private static Fitted gamma(double mean, double spread, double base) {
        double shape = 1 / (spread * spread);
        IncompleteGamma unit = new IncompleteGamma(shape);
        return new Fitted(mean, mean * spread, base, p -> mean / shape * unit.quantile(p));
    }

    private static Fitted lognormal(double mean, double sdlog, double base) {
        double sd = mean * Math.sqrt(Portable.expm1(sdlog * sdlog));
        return new Fitted(mean, sd, base, p -> mean * Portable.exp(sdlog * (Normal.quantile(p) - sdlog / 2)));
    }
}
