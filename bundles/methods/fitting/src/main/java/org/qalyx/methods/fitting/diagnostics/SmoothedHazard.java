package org.qalyx.methods.fitting.diagnostics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.Portable;

/**
 * Nelson-Aalen increments smoothed by an Epanechnikov kernel. Near either end the kernel is tilted so that its mass is 1
 * and its mean 0 within the range, which removes the dip that a plain kernel shows there.
 */
final class SmoothedHazard {
    private static final int STEPS = 100;
    private static final int FEWEST_AT_RISK = 10;

    private SmoothedHazard() {}

    /** Smooths from the first entry until few remain at risk. There are no points if that leaves no span. */
    static Plot.Points of(SurvivalData data, double[] times, double[] events, double[] atRisk) {
        double[] exits = data.times().clone();
        Arrays.sort(exits);
        double start = Arrays.stream(data.entries()).min().orElse(0);
        double end = exits[exits.length - Math.max(1, Math.min(FEWEST_AT_RISK, exits.length / 4))];
        int used = (int) Arrays.stream(times).filter(time -> time <= end).count();
        long observed = IntStream.range(0, data.size())
                .filter(i -> data.events()[i] && data.times()[i] <= end)
                .count();
        if (end <= start || used == 0) {
            return new Plot.Points(new double[0], new double[0]);
        }
        // The usual rate of n^(-1/5), but never so narrow that times rounded to visits show as spikes.
        double width = (end - start) * Math.max(0.5 * Portable.pow((double) observed, -0.2), 2.0 / (used + 1));
        double[] grid = Plot.grid(start, end, STEPS);
        double[] hazard = new double[grid.length];
        for (int g = 0; g < grid.length; g++) {
            double low = Math.max(-1, (start - grid[g]) / width);
            double high = Math.min(1, (end - grid[g]) / width);
            double first = moment(1, high) - moment(1, low);
            double second = moment(2, high) - moment(2, low);
            double sum = 0;
            for (int i = 0; i < used; i++) {
                double u = (times[i] - grid[g]) / width;
                if (Math.abs(u) < 1) {
                    sum += 0.75 * (1 - u * u) * (second - first * u) * events[i] / atRisk[i];
                }
            }
            // A tilted kernel has a negative lobe, and a hazard has none.
            hazard[g] = Math.max(0, sum / (width * ((moment(0, high) - moment(0, low)) * second - first * first)));
        }
        return Plot.of(grid, hazard);
    }

    /** The integral from 0 to u of the kernel times a power of its argument. */
    private static double moment(int power, double u) {
        return 0.75 * Portable.pow(u, power + 1) * (1.0 / (power + 1) - u * u / (power + 3));
    }
}
