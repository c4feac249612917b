package org.qalyx.methods.survival;

import org.qalyx.core.numerics.Portable;

/** The generalised gamma's score for a small q, by three terms of Temme's (1979) expansion: about 13 digits. */
final class NearlyNormalGamma extends NearlyNormalLaw {
    static final double BELOW = 0.04;

    // The series of 2 (exp(y) - 1 - y) / y^2.
    private static final double[] STRETCH = {
        1,
        1.0 / 3,
        1.0 / 12,
        1.0 / 60,
        1.0 / 360,
        1.0 / 2520,
        1.0 / 20160,
        1.0 / 181440,
        1.0 / 1814400,
        1.0 / 19958400,
        1.0 / 239500800
    };
    private static final double[] FIRST = {
        -1.0 / 3,
        1.0 / 12,
        -2.0 / 135,
        1.0 / 864,
        1.0 / 2835,
        -139.0 / 777600,
        1.0 / 25515,
        -571.0 / 261273600,
        -281.0 / 151559100
    };
    private static final double[] SECOND = {-1.0 / 540, -1.0 / 288, 1.0 / 378, -77.0 / 77760, 1.0 / 4860};
    private static final double[] THIRD = {25.0 / 6048, -139.0 / 51840, 1.0 / 1296};

    private final double q;

    NearlyNormalGamma(double q, ScoreLaw exact) {
        super(exact, 0.2 / Math.abs(q), Portable.exp(-q * q * (1.0 / 12 - q * q * q * q / 360)));
        this.q = q;
    }

    @Override
    Expansion expand(double score) {
        double z = score * Math.sqrt(polynomial(STRETCH, q * score));
        double eta = q * z;
        double later = polynomial(SECOND, eta) + q * q * polynomial(THIRD, eta);
        return new Expansion(z, q * (polynomial(FIRST, eta) + q * q * later));
    }
}
