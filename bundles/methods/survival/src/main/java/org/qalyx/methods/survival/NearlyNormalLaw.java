package org.qalyx.methods.survival;

import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/**
 * A law close to the normal, whose exact form has shapes so large that it is slow and loses digits. Around the centre it
 * uses a uniform expansion, P(W > w) = P(Z > z) + c phi(z), and the density of W is a constant times phi(z).
 */
abstract class NearlyNormalLaw implements ScoreLaw {
    /** The z and c of one score. */
    record Expansion(double z, double correction) {}

    private final ScoreLaw exact;
    private final double reach;
    private final double constant;

    /** The expansion serves for scores within the reach of 0, and the exact law beyond. */
    NearlyNormalLaw(ScoreLaw exact, double reach, double constant) {
        this.exact = exact;
        this.reach = reach;
        this.constant = constant;
    }

    abstract Expansion expand(double score);

    @Override
    public final double cumulativeHazard(double score) {
        if (!(Math.abs(score) < reach)) {
            return exact.cumulativeHazard(score);
        }
        Expansion at = expand(score);
        return Math.max(0, -Normal.logUpperTail(at.z) - Portable.log1p(Normal.hazard(at.z) * at.correction));
    }

    @Override
    public final double hazard(double score) {
        if (!(Math.abs(score) < reach)) {
            return exact.hazard(score);
        }
        Expansion at = expand(score);
        double normal = Normal.hazard(at.z);
        return constant * normal / (1 + normal * at.correction);
    }

    @Override
    public final double lowerTailRate() {
        return exact.lowerTailRate();
    }

    /** Evaluates a polynomial, given lowest power first. */
    static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            sum = sum * x + coefficients[i];
        }
        return sum;
    }
}
