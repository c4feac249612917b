package org.qalyx.core.numerics;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * The mean and spread of a column of draws. Sums run in a fixed order, and a constant column has no spread at all.
 *
 * @param sd the standard deviation, with divisor n - 1
 * @param error the Monte Carlo standard error of the mean; a single replicate gives none
 * @param lower the 2.5th percentile
 * @param upper the 97.5th percentile
 */
public record Summary(double mean, double sd, OptionalDouble error, double lower, double upper) {
    private static final int BLOCK = 1024;
    private static final int PILOT = 2048;
    private static final double GOLDEN_STEP = 0.6180339887498949;

    /** A summary without its percentiles. */
    public record Spread(double mean, double sd, OptionalDouble error) {}

    /** Summarises two draws or more, of which draw i belongs to independent replicate i modulo {@code replicates}. */
    public static Summary of(double[] values, int replicates) {
        Spread spread = spreadOf(values, replicates);
        double[] limits = quantiles(values, 0.025, 0.975);
        return new Summary(spread.mean(), spread.sd(), spread.error(), limits[0], limits[1]);
    }

    /** Summarises as {@link #of} does, without the percentiles, which cost the most. */
    public static Spread spreadOf(double[] values, int replicates) {
        if (values.length < 2) {
            throw new IllegalArgumentException("A summary needs at least two draws");
        }
        double mean = meanOf(values);
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        double sd = Math.sqrt(squares / (values.length - 1));
        OptionalDouble error = replicates >= values.length
                ? OptionalDouble.of(sd / Math.sqrt(values.length))
                : errorBetween(values, mean, replicates);
        return new Spread(mean, sd, error);
    }

    /** Returns the mean of one value or more. Summing offsets in blocks keeps rounding small in a long column. */
    public static double meanOf(double[] values) {
        double origin = values[0];
        double total = 0;
        int from = 0;
        // Three blocks side by side give the same sums, without each addition waiting for the last.
        for (; values.length - from >= 3 * BLOCK; from += 3 * BLOCK) {
            double first = 0;
            double second = 0;
            double third = 0;
            for (int i = from; i < from + BLOCK; i++) {
                first += values[i] - origin;
                second += values[i + BLOCK] - origin;
                third += values[i + 2 * BLOCK] - origin;
            }
            total = total + first + second + third;
        }
        for (; from < values.length; from += BLOCK) {
            int to = Math.min(values.length, from + BLOCK);
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += values[i] - origin;
            }
            total += sum;
        }
        return origin + total / values.length;
    }

    /** Returns exact quantiles, interpolated as by Excel's PERCENTILE and R's default. The values are left alone. */
    public static double[] quantiles(double[] values, double... probabilities) {
        boolean few = values.length <= 2 * PILOT;
        double[] pilot = few ? values.clone() : pilot(values);
        Arrays.sort(pilot);
        return Arrays.stream(probabilities)
                .map(p -> few ? interpolate(pilot, p * (values.length - 1)) : select(values, pilot, p))
                .toArray();
    }

    /** Steps by the golden ratio, since a fixed stride could fall in with a sampler's pattern. */
    private static double[] pilot(double[] values) {
        double[] pilot = new double[PILOT];
        Arrays.setAll(pilot, i -> values[(int) ((i * GOLDEN_STEP - (int) (i * GOLDEN_STEP)) * values.length)]);
        return pilot;
    }

    /** Brackets the quantile from the pilot, as Floyd and Rivest do, and orders only what falls between. */
    private static double select(double[] values, double[] pilot, double p) {
        double position = p * (values.length - 1);
        for (double margin = 3 * Math.sqrt(PILOT * p * (1 - p)) + 2; ; margin *= 4) {
            int from = (int) Math.floor(p * PILOT - margin);
            int to = (int) Math.ceil(p * PILOT + margin);
            double low = from < 0 ? Double.NEGATIVE_INFINITY : pilot[from];
            double high = to >= PILOT ? Double.POSITIVE_INFINITY : pilot[to];
            double[] between = new double[values.length / 32];
            int kept = 0;
            int below = 0;
            for (double value : values) {
                if (value < low) {
                    below++;
                } else if (!(value > high)) {
                    if (kept == between.length) {
                        between = Arrays.copyOf(between, (int) Math.min(values.length, 2L * kept));
                    }
                    between[kept++] = value;
                }
            }
            if (below <= position && position <= below + kept - 1) {
                Arrays.sort(between, 0, kept);
                return interpolate(between, position - below);
            }
        }
    }

    private static double interpolate(double[] sorted, double position) {
        int index = (int) position;
        double part = position - index;
        return part == 0 ? sorted[index] : sorted[index] + part * (sorted[index + 1] - sorted[index]);
    }

    private static OptionalDouble errorBetween(double[] values, double mean, int replicates) {
        double[] sums = new double[replicates];
        for (int from = 0; from < values.length; from += replicates) {
            int count = Math.min(replicates, values.length - from);
            for (int i = 0; i < count; i++) {
                sums[i] += values[from + i] - mean;
            }
        }
        Moments moments = new Moments();
        for (int i = 0; i < replicates; i++) {
            int size = (values.length - i + replicates - 1) / replicates;
            moments.add(sums[i] / size, size);
        }
        return moments.standardError();
    }
}
