package org.qalyx.methods.survival;

import org.qalyx.core.numerics.Portable;

/**
 * The generalised F's score where q and p are both small, by the saddlepoint formula of Lugannani and Rice (1980): about
 * 10 digits.
 */
final class NearlyNormalF extends NearlyNormalLaw {
    static final double BELOW = 3e-3;

    private final double delta;
    private final double nextTerm;
    private final double[] stretch = new double[6];
    private final double[] slope = new double[6];

    /** The share is the mean of the beta distribution, s1 / (s1 + s2). */
    NearlyNormalF(double delta, double share, ScoreLaw exact) {
        super(exact, 0.03 / delta, Portable.exp(-delta * delta * (1 - share * (1 - share)) / 12));
        this.delta = delta;
        double v = share * (1 - share);
        double skew = 1 - 2 * share;
        // The next term of the expansion, taken at the centre.
        nextTerm = -delta * delta * skew * (1 + 23 * v) / 540;
        // The third to eighth cumulants of a Bernoulli variable, over its variance v.
        double[] cumulants = {
            skew,
            1 - 6 * v,
            skew * (1 - 12 * v),
            1 - v * (30 - 120 * v),
            skew * (1 - v * (60 - 360 * v)),
            1 - v * (126 - v * (1680 - 5040 * v))
        };
        double factorial = 1;
        for (int i = 0; i < cumulants.length; i++) {
            factorial *= i + 2;
            slope[i] = cumulants[i] / factorial;
            stretch[i] = 2 * slope[i] / (i + 3);
        }
    }

    @Override
    Expansion expand(double score) {
        double y = delta * score;
        double a = polynomial(stretch, y);
        double b = polynomial(slope, y);
        double root = Math.sqrt(1 + y * a);
        // This is 1 / u - 1 / z for u = score (1 + y b), with the pole at 0 cancelled.
        double leading = (a / (1 + root) - b) / (root * (1 + y * b));
        return new Expansion(score * root, delta * (leading + nextTerm));
    }
}
