package org.qalyx.methods.evsi.estimators;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Summary;

/** Each strategy's net benefit, less the first's, as a line in a standard normal parameter, for each draw of the rest. */
final class Lines {
    /** The five-point Gauss-Hermite rule. */
    static final List<Double> NODES =
            List.of(-2.8569700138728056, -1.355626179974266, 0.0, 1.355626179974266, 2.8569700138728056);

    private static final double[] WEIGHTS = {
        0.01125741132772069, 0.22207592200561266, 8.0 / 15, 0.22207592200561266, 0.01125741132772069
    };
    /** The spread around a line that is allowed, as a share of the spread along it. */
    private static final double BEND = 0.01;

    private final double[][] intercepts;
    private final double[][] slopes;
    private final double[] intercept;
    private final double[] slope;
    private boolean fit = true;

    Lines(List<Simulation> atNodes, double threshold) {
        int strategies = atNodes.get(0).strategies().size();
        int draws = atNodes.get(0).draws().count();
        intercepts = new double[strategies][draws];
        slopes = new double[strategies][draws];
        for (int s = 1; s < strategies; s++) {
            double[][] gaps = new double[WEIGHTS.length][];
            double rounding = 0;
            for (int node = 0; node < gaps.length; node++) {
                double[] first = atNodes.get(node).netBenefits(0, threshold);
                gaps[node] = atNodes.get(node).netBenefits(s, threshold);
                for (int draw = 0; draw < draws; draw++) {
                    rounding = Math.max(rounding, 1e-12 * (Math.abs(first[draw]) + Math.abs(gaps[node][draw])));
                    gaps[node][draw] -= first[draw];
                    intercepts[s][draw] += WEIGHTS[node] * gaps[node][draw];
                    slopes[s][draw] += WEIGHTS[node] * NODES.get(node) * gaps[node][draw];
                }
            }
            fit &= bend(gaps, intercepts[s], slopes[s]) <= BEND * Math.abs(Summary.meanOf(slopes[s])) + rounding;
        }
        intercept = Arrays.stream(intercepts).mapToDouble(Summary::meanOf).toArray();
        slope = Arrays.stream(slopes).mapToDouble(Summary::meanOf).toArray();
    }

    /** Tells whether lines describe the expected net benefits. */
    boolean fit() {
        return fit;
    }

    /**
     * Summarises each draw's part in the gain from choosing the highest line, when the posterior mean of the parameter has
     * this standard deviation. Their mean is the closed form.
     */
    Summary gain(double spread) {
        int chosen = IntStream.range(0, intercept.length)
                .boxed()
                .max(Comparator.comparingDouble(s -> intercept[s]))
                .orElseThrow();
        double[] gains = new double[intercepts[0].length];
        for (int s = 0; s < intercept.length; s++) {
            double from = Double.NEGATIVE_INFINITY;
            double to = Double.POSITIVE_INFINITY;
            for (int other = 0; other < intercept.length; other++) {
                double lead = intercept[s] - intercept[other];
                double rise = (slope[s] - slope[other]) * spread;
                if (rise > 0) {
                    from = Math.max(from, -lead / rise);
                } else if (rise < 0) {
                    to = Math.min(to, -lead / rise);
                } else if (lead < 0 || (lead == 0 && other < s)) {
                    to = Double.NEGATIVE_INFINITY;
                }
            }
            if (from < to) {
                double chance =
                        from > 0 ? Normal.upperTail(from) - Normal.upperTail(to) : Normal.cdf(to) - Normal.cdf(from);
                double shift = spread * (Normal.density(from) - Normal.density(to));
                for (int draw = 0; draw < gains.length; draw++) {
                    gains[draw] += chance * (intercepts[s][draw] - intercepts[chosen][draw])
                            + shift * (slopes[s][draw] - slopes[chosen][draw]);
                }
            }
        }
        return Summary.of(gains, gains.length);
    }

    /** Returns the spread of the means around their line, beyond what simulation could explain. */
    private static double bend(double[][] gaps, double[] intercepts, double[] slopes) {
        double squares = 0;
        for (int node = 0; node < gaps.length; node++) {
            double[] gap = gaps[node];
            double z = NODES.get(node);
            Summary residual = Summary.of(
                    IntStream.range(0, gap.length)
                            .mapToDouble(i -> gap[i] - intercepts[i] - z * slopes[i])
                            .toArray(),
                    gap.length);
            double beyond =
                    Math.max(0, Math.abs(residual.mean()) - 4 * residual.error().orElseThrow());
            squares += WEIGHTS[node] * beyond * beyond;
        }
        return Math.sqrt(squares);
    }
}
