package org.qalyx.methods.pooling;

import java.util.Arrays;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/**
 * A curve from the probability of the event in each interval, with a constant hazard within each. Where all have the event,
 * survival falls in a straight line instead, since a constant hazard would take them all at the interval's start.
 */
final class IntervalCurve implements Curve {
    private final double[] edges;
    private final double[] levels;

    /** The edges start at 0, and there is one more of them than of probabilities. */
    IntervalCurve(double[] edges, double[] probabilities) {
        this.edges = edges;
        levels = new double[edges.length];
        for (int i = 0; i < probabilities.length; i++) {
            levels[i + 1] = levels[i] - Portable.log1p(-probabilities[i]);
        }
    }

    @Override
    public double cumulativeHazard(double time) {
        int i = interval(time);
        if (i == edges.length - 1 || levels[i] == Double.POSITIVE_INFINITY) {
            return levels[i];
        }
        double part = (time - edges[i]) / (edges[i + 1] - edges[i]);
        return levels[i]
                + (levels[i + 1] == Double.POSITIVE_INFINITY
                        ? -Portable.log1p(-part)
                        : part * (levels[i + 1] - levels[i]));
    }

    @Override
    public double hazard(double time) {
        int i = interval(time);
        if (levels[i] == Double.POSITIVE_INFINITY) {
            return levels[i];
        }
        if (i == edges.length - 1) {
            return 0;
        }
        return levels[i + 1] == Double.POSITIVE_INFINITY
                ? 1 / (edges[i + 1] - time)
                : (levels[i + 1] - levels[i]) / (edges[i + 1] - edges[i]);
    }

    @Override
    public double nextBreak(double after) {
        int next = interval(after) + 1;
        return next < edges.length ? edges[next] : Double.POSITIVE_INFINITY;
    }

    @Override
    public double knownUntil() {
        int last = edges.length - 1;
        return levels[last] == Double.POSITIVE_INFINITY ? Double.POSITIVE_INFINITY : edges[last];
    }

    private int interval(double time) {
        int found = Arrays.binarySearch(edges, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
