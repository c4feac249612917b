package org.qalyx.core.mcmc;

import java.util.concurrent.CancellationException;

/** Climbs along directions that it makes conjugate as it goes, which for a normal density is Newton's method. */
final class ModeSearch {
    private static final int MOST_SWEEPS = 50;
    private static final int MOST_PROBES = 200;
    private static final double ARRIVED = 0.01;
    private static final double STEP = 0.1;

    private final LogDensity density;
    private final double[][] axes;
    private double[] point;
    private double value;

    ModeSearch(LogDensity density, double[] start) {
        this.density = density;
        point = start.clone();
        value = at(start);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("The search must start where the density is positive");
        }
        axes = new double[start.length][];
        for (int i = 0; i < axes.length; i++) {
            axes[i] = new double[i + 1];
            axes[i][i] = 0.01 * Math.max(1, Math.abs(start[i]));
        }
    }

    Mode climb() {
        double before = Double.NEGATIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && value - before > ARRIVED; sweep++) {
            before = value;
            for (int i = 0; i < axes.length; i++) {
                rescale(i);
                for (int j = 0; j < i; j++) {
                    makeConjugate(i, j);
                }
                rescale(i);
                advance(axes[i]);
            }
        }
        return new Mode(point, value, axes);
    }

    /** Adds a multiple of a vector to the first entries of a copy of another. */
    static double[] plus(double[] start, double factor, double[] vector) {
        double[] sum = start.clone();
        for (int k = 0; k < vector.length; k++) {
            sum[k] += factor * vector[k];
        }
        return sum;
    }

    private void makeConjugate(int i, int j) {
        double mixed = (bend(plus(axes[i], 1, axes[j]), STEP) - bend(plus(axes[i], -1, axes[j]), STEP)) / 4;
        double own = bend(axes[j], STEP);
        // Otherwise the density is far from a quadratic here, and its curvature would mislead.
        if (Double.isFinite(own) && own > STEP && Math.abs(mixed) < 2 * own) {
            axes[i] = plus(axes[i], -mixed / own, axes[j]);
        }
    }

    private double bend(double[] direction, double step) {
        return (2 * value - at(plus(point, step, direction)) - at(plus(point, -step, direction))) / (step * step);
    }

    private void rescale(int i) {
        double length = 1;
        boolean shortened = false;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            double up = value - at(plus(point, length, axes[i]));
            double down = value - at(plus(point, -length, axes[i]));
            // At an edge of the support, the open side gives the scale.
            double drop = Math.abs(Double.isFinite(up + down) ? up + down : 2 * Math.min(up, down));
            if (drop > 4) {
                length /= 2;
                shortened = true;
            } else if (drop < 0.25 && !shortened) {
                length *= 2;
            } else {
                length /= drop < 0.25 ? 1 : Math.sqrt(drop);
                break;
            }
        }
        axes[i] = plus(new double[i + 1], length, axes[i]);
    }

    private void advance(double[] axis) {
        double slope = (at(plus(point, STEP, axis)) - at(plus(point, -STEP, axis))) / (2 * STEP);
        double step = Double.isInfinite(slope) ? Math.signum(slope) : slope;
        for (int probe = 0; probe < MOST_PROBES && Math.abs(step) > ARRIVED; probe++) {
            double[] next = plus(point, step, axis);
            double there = at(next);
            if (there - value > 0.1 * step * step) {
                point = next;
                value = there;
                return;
            }
            step /= 2;
        }
    }

    private double at(double[] where) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        double found = density.at(where);
        return Double.isFinite(found) ? found : Double.NEGATIVE_INFINITY;
    }
}
