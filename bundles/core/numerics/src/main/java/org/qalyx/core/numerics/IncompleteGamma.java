package org.qalyx.core.numerics;

import org.apache.commons.math3.special.Gamma;

/**
 * The regularised incomplete gamma functions P and Q of one shape, which are the tails of a gamma distribution of scale
 * 1. They are kept as logarithms, which Commons Math does not offer and the far tails need. Quantiles have about 12 digits, and
 * get faster as an instance is reused. Thread-safe.
 */
public final class IncompleteGamma extends LogConcave {
    private static final double STIRLING_FROM = 20;
    private static final double ASYMPTOTIC_FROM = 1e6;

    private final double shape;
    private final double logShape;
    private final double logFactorial;
    private final double logPeak;

    /** The shape must be positive and finite. */
    public IncompleteGamma(double shape) {
        this.shape = shape;
        logShape = Portable.log(shape);
        logFactorial = shape <= 1.5 ? Gamma.logGamma1p(shape) : Gamma.logGamma(shape + 1);
        double w = 1 / (shape * shape);
        double stirling = (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w * (1.0 / 1680 - w / 1188)))) / shape;
        logPeak = 0.5 * Portable.log(shape / (2 * Math.PI)) - stirling;
    }

    /** Returns log P(X > x). */
    public double logUpper(double x) {
        return logTailAt(x, true);
    }

    /** Returns the logarithm of a tail from log x, which is of use where x itself underflows. */
    public double logTailAtLog(double y, boolean upper) {
        double x = Portable.exp(y);
        if (y == Double.NEGATIVE_INFINITY || x == Double.POSITIVE_INFINITY) {
            return upper == (y < 0) ? 0 : Double.NEGATIVE_INFINITY;
        }
        return logTail(x, y, logDensity(x, y), upper);
    }

    /** Returns the density of log X at a finite y over a tail, with full precision where both underflow. */
    public double densityOverTailAtLog(double y, boolean upper) {
        double x = Portable.exp(y);
        if (x > 1e300) {
            return upper ? x : 0;
        }
        if (upper == (x >= shape + 2) && !isAsymptotic(x)) {
            return upper ? fraction(x) : shape / series(x);
        }
        double logDensity = logDensity(x, y);
        return Portable.exp(logDensity - logTail(x, y, logDensity, upper));
    }

    public double quantile(double p) {
        return Portable.exp(logQuantile(p));
    }

    /** Returns the logarithm of the quantile, which is of use where a tiny shape makes the quantile underflow. */
    public double logQuantile(double p) {
        return point(p);
    }

    @Override
    boolean isSmooth() {
        return shape >= 0.5 && shape < ASYMPTOTIC_FROM;
    }

    @Override
    double exactPoint(double logLower, double logUpper, double z) {
        // P is at most x^shape / shape!, and equal to it within rounding for a tiny x.
        double least = (logLower + logFactorial) / shape;
        if (Double.isInfinite(z) || least < -40) {
            return Double.isInfinite(z) ? z : least;
        }
        // Wilson and Hilferty (1931): the cube root is nearly normal.
        double root = z / (3 * Math.sqrt(shape)) - 1 / (9 * shape);
        double guess = root > -1 ? Math.max(least, logShape + 3 * Portable.log1p(root)) : least;
        if (shape > 1e12 && Math.abs(z) < 40) {
            return guess;
        }
        if (z > 0 && (shape < 1 || z > 40)) {
            guess = Math.min(guess, Portable.log(2 * (shape - logUpper)));
        }
        return z > 0 ? solve(logUpper, true, guess) : solve(logLower, false, guess);
    }

    private double logTailAt(double x, boolean upper) {
        if (x <= 0 || x == Double.POSITIVE_INFINITY) {
            return upper == (x <= 0) ? 0 : Double.NEGATIVE_INFINITY;
        }
        double y = Portable.log(x);
        return logTail(x, y, logDensity(x, y), upper);
    }

    @Override
    double logDensity(double y) {
        return logDensity(Portable.exp(y), y);
    }

    private double logDensity(double x, double y) {
        return shape < STIRLING_FROM ? shape * y - x - logFactorial + logShape : logPeak - shape * deviance(x, y);
    }

    @Override
    double score(double y) {
        return shape - Portable.exp(y);
    }

    @Override
    double logTail(double y, double logDensity, boolean upper) {
        return logTail(Portable.exp(y), y, logDensity, upper);
    }

    private double logTail(double x, double y, double logDensity, boolean upper) {
        if (isAsymptotic(x)) {
            return asymptotic(x, y, upper);
        }
        if (x >= shape + 2) {
            double logUpper = logDensity - Portable.log(fraction(x));
            return upper ? logUpper : complement(logUpper);
        }
        double logLower = shape < 1 ? smallShapeLogLower(x, y) : logDensity + Portable.log(series(x) / shape);
        return upper ? complement(logLower) : logLower;
    }

    private boolean isAsymptotic(double x) {
        return shape > ASYMPTOTIC_FROM && Math.abs(x - shape) < 0.01 * shape;
    }

    /** Returns d - log(1 + d) for d = x / shape - 1, without the cancellation near d = 0. */
    private double deviance(double x, double y) {
        double d = (x - shape) / shape;
        if (Math.abs(d) > 0.1) {
            return d - (d > -0.5 ? Portable.log1p(d) : y - logShape);
        }
        double s = d / (2 + d);
        double w = s * s;
        return s * (d - 2 * w * (1.0 / 3 + w * (1.0 / 5 + w * (1.0 / 7 + w * (1.0 / 9 + w * (1.0 / 11 + w / 13))))));
    }

    private double series(double x) {
        double term = 1;
        double sum = 1;
        for (int n = 1; term > 0.1 * PRECISION * sum; n++) {
            term *= x / (shape + n);
            sum += term;
        }
        return sum;
    }

    /** Every term is proportional to the shape, so that Q = 1 - P keeps its digits when the shape is tiny. */
    private double smallShapeLogLower(double x, double y) {
        double term = 1;
        double sum = 0;
        for (int n = 1; Math.abs(term) > PRECISION; n++) {
            term *= -x / n;
            sum += term / (shape + n);
        }
        return shape * y - logFactorial + Portable.log1p(shape * sum);
    }

    /** Legendre's continued fraction, by Lentz's method. */
    private double fraction(double x) {
        double value = x - shape + 1;
        double c = value;
        double d = 0;
        for (int n = 1; n < 100_000; n++) {
            double top = n * (shape - n);
            double bottom = x - shape + 2 * n + 1;
            d = 1 / (bottom + top * d);
            c = bottom + top / c;
            value *= c * d;
            if (!(Math.abs(c * d - 1) > PRECISION)) {
                break;
            }
        }
        return value;
    }

    /** Temme's (1979) uniform expansion, where the series would need thousands of terms. */
    private double asymptotic(double x, double y, boolean upper) {
        double eta = Math.copySign(Math.sqrt(2 * deviance(x, y)), x - shape);
        double correction = -1.0 / 3 + eta * (1.0 / 12 - eta * (2.0 / 135 - eta / 864)) - 1 / (540 * shape);
        double root = (upper ? 1 : -1) * Math.sqrt(shape);
        return Normal.logUpperTail(eta * root) + Portable.log1p(Normal.hazard(eta * root) * correction / root);
    }
}
