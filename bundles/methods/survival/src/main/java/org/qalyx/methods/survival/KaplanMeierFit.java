package org.qalyx.methods.survival;

import java.util.List;
import org.qalyx.api.Distribution;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.ProductLimit;
import org.qalyx.core.numerics.Variates;

/** A product-limit estimate, whose draws take each step's conditional probability from a beta distribution. */
final class KaplanMeierFit implements SurvivalFit {
    private final ProductLimit table;
    private final Curve estimate;

    KaplanMeierFit(ProductLimit table) {
        this.table = table;
        estimate = StepCurve.ofSurvival(table.times(), table.survival(), table.lastFollowUp());
    }

    @Override
    public Distribution coefficients() {
        return new Resample();
    }

    @Override
    public Curve curve(double[] coefficients, double[] covariates) {
        if (coefficients[0] == 0) {
            return estimate;
        }
        RandomStream random = RandomStream.seeded(Double.doubleToLongBits(coefficients[0]));
        double[] levels = new double[table.size()];
        double level = 0;
        for (int row = 0; row < levels.length; row++) {
            level += step(table.events()[row], table.atRisk()[row] - table.events()[row], random);
            levels[row] = level;
        }
        return new StepCurve(table.times(), levels, table.lastFollowUp());
    }

    @Override
    public List<String> warnings() {
        for (int row = 0; row < table.size(); row++) {
            if (table.survival()[row] == 0 && table.times()[row] < table.lastFollowUp()) {
                return List.of("Everyone at risk at time " + Wording.number(table.times()[row])
                        + " had the event, so survival is 0 from then on, although others entered later."
                        + " Start the curve from a later time, when more are at risk.");
            }
        }
        return List.of();
    }

    /** Draws -log(1 - B) for B from Beta(events, spared); B / (1 - B) is a ratio of gamma variates. */
    private static double step(double events, double spared, RandomStream random) {
        if (spared == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (events < 1 || spared < 1) {
            // Small weights can make a variate underflow.
            return Link.ODDS.cumulativeHazard(Variates.logGamma(events, random) - Variates.logGamma(spared, random));
        }
        return Portable.log1p(Variates.gamma(events, random) / Variates.gamma(spared, random));
    }

    /** A uniform number that seeds a redraw; no draw is 0, which stands for the estimate itself. */
    private static final class Resample implements Distribution {
        @Override
        public List<String> components() {
            return List.of("resample");
        }

        @Override
        public double[] baseValues() {
            return new double[] {0};
        }

        @Override
        public int dimension() {
            return 1;
        }

        @Override
        public void invert(double[] uniforms, double[] into) {
            into[0] = uniforms[0];
        }
    }
}
