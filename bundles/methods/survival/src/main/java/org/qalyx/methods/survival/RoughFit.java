package org.qalyx.methods.survival;

import java.util.Arrays;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.Portable;

/** A Weibull fitted to about two digits, from which the families take starting values in the data's unit of time. */
record RoughFit(double shape, double logScale) {
    private static final int HALVINGS = 9;

    /** Bisects the slope of the profile likelihood for a shape between exp(-3) and exp(4). */
    static RoughFit of(SurvivalData data) {
        double longest = longest(data);
        double[] logTimes = logShares(data.times(), longest);
        double[] logEntries = logShares(data.entries(), longest);
        double events = 0;
        double logSum = 0;
        for (int i = 0; i < data.size(); i++) {
            if (data.events()[i] && data.times()[i] > 0) {
                events += data.weights()[i];
                logSum += data.weights()[i] * logTimes[i];
            }
        }
        double logShape = 0.5;
        double step = 1.75;
        for (int halving = 1; ; halving++) {
            double shape = Portable.exp(logShape);
            double[] out = powerSums(logTimes, data.weights(), shape);
            double[] in = powerSums(logEntries, data.weights(), shape);
            double exposure = out[0] - in[0];
            if (halving == HALVINGS) {
                return new RoughFit(shape, Portable.log(longest) + Portable.log(exposure / events) / shape);
            }
            logShape += 1 / shape + logSum / events > (out[1] - in[1]) / exposure ? step : -step;
            step /= 2;
        }
    }

    static double longest(SurvivalData data) {
        return Arrays.stream(data.times()).max().orElse(1);
    }

    /** Returns events over time at risk. */
    static double rate(SurvivalData data) {
        return multiple(new ConstantHazard(1), data);
    }

    /** Returns the multiple of a curve's hazard that fits best: observed over expected events. */
    static double multiple(Curve curve, SurvivalData data) {
        double observed = 0;
        double expected = 0;
        for (int i = 0; i < data.size(); i++) {
            double weight = data.weights()[i];
            observed += data.events()[i] ? weight : 0;
            expected += weight * (curve.cumulativeHazard(data.times()[i]) - curve.cumulativeHazard(data.entries()[i]));
        }
        return observed / expected;
    }

    double logMedian() {
        return logScale + Portable.log(Portable.log(2)) / shape;
    }

    /** Returns the standard deviation of log time. */
    double sdlog() {
        return Math.PI / Math.sqrt(6) / shape;
    }

    private static double[] logShares(double[] times, double longest) {
        return Arrays.stream(times).map(time -> Portable.log(time / longest)).toArray();
    }

    /** Returns the weighted sum of t^shape, and its derivative in the shape. */
    private static double[] powerSums(double[] logTimes, double[] weights, double shape) {
        double sum = 0;
        double slope = 0;
        for (int i = 0; i < logTimes.length; i++) {
            if (logTimes[i] > Double.NEGATIVE_INFINITY) {
                double term = weights[i] * Portable.exp(shape * logTimes[i]);
                sum += term;
                slope += term * logTimes[i];
            }
        }
        return new double[] {sum, slope};
    }
}
