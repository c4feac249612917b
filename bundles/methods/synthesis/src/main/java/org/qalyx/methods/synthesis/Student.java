package org.qalyx.methods.synthesis;

import java.util.Optional;
import org.qalyx.api.Univariate;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.core.numerics.IncompleteBeta;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** A shifted and scaled t distribution; with infinite degrees of freedom, a normal one. */
final class Student implements Univariate {
    private final double centre;
    private final double scale;
    private final double freedom;
    private final Optional<IncompleteBeta> beta;

    Student(double centre, double scale, double freedom) {
        this.centre = centre;
        this.scale = scale;
        this.freedom = freedom;
        beta = Double.isFinite(freedom) ? Optional.of(new IncompleteBeta(freedom / 2, freedom / 2)) : Optional.empty();
    }

    boolean heavyTailed() {
        return beta.isPresent();
    }

    @Override
    public double mean() {
        return centre;
    }

    @Override
    public double sd() {
        return heavyTailed() ? Univariate.super.sd() : scale;
    }

    /** For a symmetric beta variable B, sqrt(freedom) sinh(logit(B) / 2) has the t distribution. */
    @Override
    public double quantile(double p) {
        return centre
                + scale
                        * (beta.isPresent()
                                ? Math.sqrt(freedom)
                                        * StrictMath.sinh(beta.get().logitQuantile(p) / 2)
                                : Normal.quantile(p));
    }

    Estimate estimate() {
        return new Estimate(centre, scale, quantile(0.025), quantile(0.975));
    }

    /** Returns the two-sided p-value of a true value of zero. */
    double p() {
        double t = Math.abs(centre / scale);
        return beta.isPresent() ? fisherTail(t * t, 1, freedom) : 2 * Normal.upperTail(t);
    }

    /** Returns the upper tail of the F distribution. */
    static double fisherTail(double f, double top, double bottom) {
        return Portable.exp(new IncompleteBeta(bottom / 2, top / 2).logLower(bottom / (bottom + top * f)));
    }
}
