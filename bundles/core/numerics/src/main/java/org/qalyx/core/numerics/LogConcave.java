package org.qalyx.core.numerics;

import org.jspecify.annotations.Nullable;

/**
 * A distribution on the whole line with a log-concave density, as the logarithm of a gamma variate and the logit of a
 * beta variate have. The logarithms of both tails are then concave, so Newton's method on them converges from anywhere.
 */
abstract class LogConcave {
    /** A continued fraction or a series has converged once its relative change is this small. */
    static final double PRECISION = 3e-16;

    private static final int MOST_STEPS = 200;

    private static final int KNOTS_PER_UNIT = 16;
    private static final int REACH = 4;

    /** The quantile at one normal score, with its first two derivatives per knot spacing. */
    private record Knot(double y, double slope, double bend) {}

    // Filled on demand. A knot is immutable and always the same, so races are harmless and the order of calls is too.
    private final @Nullable Knot[] knots = new Knot[2 * REACH * KNOTS_PER_UNIT + 2];

    /** Solves for the point with the given tails; z is the standard normal point that has the same. */
    abstract double exactPoint(double logLower, double logUpper, double z);

    /** Tells whether the quantile is so smooth a function of the normal score that interpolation is accurate. */
    abstract boolean isSmooth();

    abstract double logDensity(double y);

    /** Returns the derivative of {@link #logDensity}. */
    abstract double score(double y);

    abstract double logTail(double y, double logDensity, boolean upper);

    /** Returns the quantile. Between knots a quintic replaces the solver, which makes repeated calls ten times faster. */
    final double point(double p) {
        double z = Normal.quantile(p);
        if (!(Math.abs(z) < REACH) || !isSmooth()) {
            return exactPoint(Portable.log(p), Portable.log1p(-p), z);
        }
        double cell = Math.floor(z * KNOTS_PER_UNIT);
        double t = z * KNOTS_PER_UNIT - cell;
        Knot left = knot((int) cell);
        Knot right = knot((int) cell + 1);
        // By how much the left knot's parabola misses the right knot in value, slope and bend.
        double value = right.y - left.y - left.slope - left.bend / 2;
        double slope = right.slope - left.slope - left.bend;
        double bend = (right.bend - left.bend) / 2;
        double higher = 10 * value
                - 4 * slope
                + bend
                + t * (7 * slope - 15 * value - 2 * bend + t * (6 * value - 3 * slope + bend));
        return left.y + t * (left.slope + t * (left.bend / 2 + t * higher));
    }

    private Knot knot(int index) {
        Knot knot = knots[index + REACH * KNOTS_PER_UNIT];
        if (knot == null) {
            double z = (double) index / KNOTS_PER_UNIT;
            double y = exactPoint(Normal.logUpperTail(-z), Normal.logUpperTail(z), z);
            double slope = Normal.density(z) * Portable.exp(-logDensity(y)) / KNOTS_PER_UNIT;
            knot = new Knot(y, slope, -slope * (z / KNOTS_PER_UNIT + score(y) * slope));
            knots[index + REACH * KNOTS_PER_UNIT] = knot;
        }
        return knot;
    }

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
