package org.qalyx.methods.fitting.diagnostics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.qalyx.api.result.Chart;

/** Prepares series for charts. */
final class Plot {
    static final int MOST_POINTS = 300;

    private Plot() {}

    /** The coordinates of a series, all finite. */
    record Points(double[] x, double[] y) {}

    /** Returns evenly spread indices below a count, with the first and the last among them. */
    static int[] thin(int count, int most) {
        int kept = Math.min(count, most);
        return IntStream.range(0, kept)
                .map(i -> kept == count ? i : (int) ((long) i * (count - 1) / (kept - 1)))
                .toArray();
    }

    static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }

    /** Leaves out what cannot be drawn, such as an infinite hazard at time zero, and thins the rest. */
    static Points of(double[] x, double[] y) {
        int[] finite = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(x[i]) && Double.isFinite(y[i]))
                .toArray();
        int[] kept = Arrays.stream(thin(finite.length, MOST_POINTS))
                .map(i -> finite[i])
                .toArray();
        return new Points(pick(x, kept), pick(y, kept));
    }

    static void line(Chart chart, String name, double[] x, DoubleUnaryOperator function) {
        Points points = of(x, Arrays.stream(x).map(function).toArray());
        chart.line(name, points.x(), points.y());
    }

    static double[] grid(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? to : from + (to - from) * i / steps)
                .toArray();
    }
}
