package org.qalyx.methods.bayesian.pairwise;

import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** A weighted mixture of normal distributions. */
final class NormalMixture implements Univariate {
    private final double[] weights;
    private final double[] means;
    private final double[] sds;
    private final double mean;
    private final double sd;
    private final int heaviest;

    /** The moments are given, since tails too improbable to be among the parts may count in them. */
    NormalMixture(double[] weights, double[] means, double[] sds, double mean, double sd) {
        this.weights = weights;
        this.means = means;
        this.sds = sds;
        this.mean = mean;
        this.sd = sd;
        int best = 0;
        for (int i = 1; i < weights.length; i++) {
            best = weights[i] > weights[best] ? i : best;
        }
        heaviest = best;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double sd() {
        return sd;
    }

    Estimate summary() {
        return new Estimate(mean, sd, quantile(0.025), quantile(0.975));
    }

    /** Newton's method within a bracket. The upper half is mirrored, so that both tails keep their digits. */
    @Override
    public double quantile(double p) {
        double sign = p > 0.5 ? -1 : 1;
        double tail = Math.min(p, 1 - p);
        double z = Normal.quantile(tail);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            low = Math.min(low, sign * means[i] + z * sds[i]);
            high = Math.max(high, sign * means[i] + z * sds[i]);
        }
        double x = sign * means[heaviest] + z * sds[heaviest];
        for (int step = 0; step < 1000; step++) {
            double below = 0;
            double density = 0;
            for (int i = 0; i < weights.length; i++) {
                double standard = (x - sign * means[i]) / sds[i];
                below += weights[i] * Normal.cdf(standard);
                density += weights[i] * Normal.density(standard) / sds[i];
            }
            if (below < tail) {
                low = x;
            } else {
                high = x;
            }
            double gap = Portable.log(below / tail);
            double next = x - gap * below / density;
            if (Math.abs(gap) < 1e-7 || next == x) {
                return sign * next;
            }
            next = next > low && next < high ? next : (low + high) / 2;
            if (next == low || next == high) {
                break;
            }
            x = next;
        }
        return sign * x;
    }

    @Override
    public double sample(RandomStream random) {
        double rest = random.nextDouble() - weights[0];
        int part = 0;
        while (rest > 0 && part < weights.length - 1) {
            rest -= weights[++part];
        }
        return means[part] + sds[part] * Normal.quantile(random.nextDouble());
    }
}
