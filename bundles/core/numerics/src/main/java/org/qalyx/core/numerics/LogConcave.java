package org.qalyx.core.numerics;

/**
 * A distribution on the whole line with a log-concave density, as the logarithm of a gamma variate and the logit of a
 * beta variate have. The logarithms of both tails are then concave, so Newton's method on them converges from anywhere.
 */
abstract class LogConcave {
    /** A continued fraction or a series has converged once its relative change is this small. */
    static final double PRECISION = 3e-16;

    private static final int MOST_STEPS = 200;

    abstract double logDensity(double y);

    /** Returns the derivative of {@link #logDensity}. */
    abstract double score(double y);

    abstract double logTail(double y, double logDensity, boolean upper);

    /** Returns the y at which the logarithm of a tail meets the target, by Halley's method. */
    final double solve(double target, boolean upper, double guess) {
        double y = guess;
        for (int i = 0; i < MOST_STEPS; i++) {
            double logDensity = logDensity(y);
            double logTail = logTail(y, logDensity, upper);
            double slope = (upper ? -1 : 1) * Portable.exp(logDensity - logTail);
            double score = score(y);
            double step = (logTail - target) / slope;
            if (!Double.isFinite(step)) {
                break;
            }
            double bend = 0.5 * step * (score - slope);
            double reach = 4 + Math.abs(y);
            y -= Math.max(-reach, Math.min(reach, Math.abs(bend) < 0.5 ? step / (1 - bend) : step));
            // Convergence is cubic, so the step after this one would be lost in rounding.
            if (Math.abs(step) * (1 + Math.abs(score) + Math.abs(slope)) < 1e-5) {
                break;
            }
        }
        return y;
    }

    /** Returns log(1 - p) from log p. */
    static double complement(double logP) {
        return logP > -0.7 ? Portable.log(-Portable.expm1(Math.min(logP, 0))) : Portable.log1p(-Portable.exp(logP));
    }
}
