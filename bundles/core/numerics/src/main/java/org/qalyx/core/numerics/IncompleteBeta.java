package org.qalyx.core.numerics;

import org.apache.commons.math3.special.Beta;

/**
 * The regularised incomplete beta function of two shapes, which gives the tails of a beta distribution, kept as
 * logarithms. Their absolute error is about 10^-15 times the smaller shape, if that exceeds 1. Quantiles have about 12
 * digits, and get faster as an instance is reused. Thread-safe.
 */
public final class IncompleteBeta extends LogConcave {
    private static final double NEARLY_NORMAL_FROM = 1e8;

    private final double alpha;
    private final double beta;
    private final double logBeta;

    /** The shapes must be positive and finite. */
    public IncompleteBeta(double alpha, double beta) {
        this.alpha = alpha;
        this.beta = beta;
        logBeta = Beta.logBeta(alpha, beta);
    }

    /** Returns log P(X <= x). */
    public double logLower(double x) {
        return logTailAtLogit(Portable.log(x / (1 - x)), false);
    }

    /** Returns log P(X > x). */
    public double logUpper(double x) {
        return logTailAtLogit(Portable.log(x / (1 - x)), true);
    }

    /** Returns the logarithm of a tail from logit(x), which can tell apart values of x very near 1. */
    public double logTailAtLogit(double logit, boolean upper) {
        if (Double.isInfinite(logit)) {
            return upper == (logit < 0) ? 0 : Double.NEGATIVE_INFINITY;
        }
        return logTail(logit, logDensity(logit), upper);
    }

    /** Returns the density of logit X at a finite point over the upper tail, precise even where both underflow. */
    public double hazardAtLogit(double logit) {
        double x = expit(logit);
        double rest = expit(-logit);
        if ((beta + 1) * x > (alpha + 1) * rest) {
            return fraction(beta, alpha, rest, x);
        }
        double density = Portable.exp(logDensity(logit));
        return density / (1 - density / fraction(alpha, beta, x, rest));
    }

    public double quantile(double p) {
        return expit(logitQuantile(p));
    }

    /** Returns the logit of the quantile. */
    public double logitQuantile(double p) {
        return point(p);
    }

    @Override
    boolean isSmooth() {
        return Math.min(alpha, beta) >= 0.5 && Math.min(alpha, beta) < 1e5;
    }

    @Override
    double exactPoint(double logLower, double logUpper, double z) {
        // The density of the logit lies below exp(alpha y) and exp(-beta y), and meets them far out.
        double least = (logLower + logBeta + Portable.log(alpha)) / alpha;
        double most = -(logUpper + logBeta + Portable.log(beta)) / beta;
        double far = 40 + Portable.log1p(alpha + beta);
        if (least < -far || most > far) {
            return least < -far ? least : most;
        }
        double guess = z < 0 ? least : most;
        if (alpha > 1 && beta > 1) {
            guess = nearlyNormal(z);
            if (Math.min(alpha, beta) > NEARLY_NORMAL_FROM) {
                return guess;
            }
        } else if (alpha > 1 || beta > 1) {
            guess = beta > 1 ? least : most;
        }
        guess = Math.max(least, Math.min(most, guess));
        return z > 0 ? solve(logUpper, true, guess) : solve(logLower, false, guess);
    }

    /** Abramowitz and Stegun 26.5.22. */
    private double nearlyNormal(double z) {
        double first = 1 / (2 * alpha - 1);
        double second = 1 / (2 * beta - 1);
        double h = 2 / (first + second);
        double lambda = (z * z - 3) / 6;
        double w = -z * Math.sqrt(h + lambda) / h - (second - first) * (lambda + 5.0 / 6 - 2 / (3 * h));
        return Portable.log(alpha / beta) - 2 * w;
    }

    @Override
    double logDensity(double y) {
        return (y < 0 ? alpha : -beta) * y - (alpha + beta) * Portable.log1p(Portable.exp(-Math.abs(y))) - logBeta;
    }

    @Override
    double score(double y) {
        return alpha * expit(-y) - beta * expit(y);
    }

    @Override
    double logTail(double y, double logDensity, boolean upper) {
        double x = expit(y);
        double rest = expit(-y);
        boolean above = (beta + 1) * x > (alpha + 1) * rest;
        double direct =
                logDensity - Portable.log(above ? fraction(beta, alpha, rest, x) : fraction(alpha, beta, x, rest));
        return above == upper ? direct : complement(direct);
    }

    /** The continued fraction of DiDonato and Morris (1992), which takes 1 - x as given and so keeps its digits. */
    private static double fraction(double a, double b, double x, double rest) {
        double lead = a * rest - b * x + 1;
        double value = a * lead / (a + 1);
        double c = value;
        double d = 0;
        for (int m = 1; m < 1_000_000; m++) {
            double inverse = 1 / (a + (2 * m - 1));
            double shared = m * (b - m) * x * inverse;
            double top = (a + (m - 1)) * inverse * (a + b + (m - 1)) * x * shared;
            double bottom = m + shared + (a + m) / (a + (2 * m + 1)) * (lead + m * (1 + rest));
            d = 1 / (bottom + top * d);
            c = bottom + top / c;
            value *= c * d;
            if (!(Math.abs(c * d - 1) > PRECISION)) {
                break;
            }
        }
        return value;
    }

    private static double expit(double y) {
        return 1 / (1 + Portable.exp(-y));
    }
}
