package org.qalyx.core.curves;

import java.util.Arrays;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** A population of several kinds: S is the mean of their survival by share. Shares are positive and sum to 1. */
public record MixedCurve(Curve[] parts, double[] shares) implements Curve {
    @Override
    public double cumulativeHazard(double time) {
        return combine(levels(time));
    }

    @Override
    public double hazard(double time) {
        double[] levels = levels(time);
        double whole = combine(levels);
        if (whole == Double.POSITIVE_INFINITY) {
            return whole;
        }
        double hazard = 0;
        for (int i = 0; i < parts.length; i++) {
            double shareNow = shares[i] * Portable.exp(whole - levels[i]);
            hazard += shareNow == 0 ? 0 : shareNow * parts[i].hazard(time);
        }
        return hazard;
    }

    @Override
    public double nextBreak(double after) {
        return Arrays.stream(parts)
                .mapToDouble(part -> part.nextBreak(after))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    @Override
    public double knownUntil() {
        return Arrays.stream(parts).mapToDouble(Curve::knownUntil).reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        double[][] tables = new double[parts.length][times.length];
        for (int part = 0; part < parts.length; part++) {
            parts[part].cumulativeHazards(times, logTimes, tables[part]);
        }
        double[] levels = new double[parts.length];
        for (int i = 0; i < times.length; i++) {
            for (int part = 0; part < parts.length; part++) {
                levels[part] = tables[part][i];
            }
            into[i] = combine(levels);
        }
    }

    private double[] levels(double time) {
        double[] levels = new double[parts.length];
        Arrays.setAll(levels, i -> parts[i].cumulativeHazard(time));
        return levels;
    }

    /** Works relative to the hardiest kind, so that the far tail does not underflow, nor early times lose digits. */
    private double combine(double[] levels) {
        double least = Double.POSITIVE_INFINITY;
        for (double level : levels) {
            least = Math.min(least, level);
        }
        if (!Double.isFinite(least)) {
            return least;
        }
        double lost = 0;
        for (int i = 0; i < levels.length; i++) {
            lost -= shares[i] * Portable.expm1(least - levels[i]);
        }
        if (lost < 0.99) {
            return least - Portable.log1p(-lost);
        }
        double left = 0;
        for (int i = 0; i < levels.length; i++) {
            left += shares[i] * Portable.exp(least - levels[i]);
        }
        return least - Portable.log(left);
    }
}
