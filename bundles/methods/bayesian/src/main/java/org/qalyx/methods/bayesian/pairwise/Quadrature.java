package org.qalyx.methods.bayesian.pairwise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.qalyx.core.numerics.Portable;

/**
 * Covers a density of log tau with panels. A scan finds every peak and makes it the end of a panel, so that halving
 * cannot miss one, however narrow.
 */
final class Quadrature {
    /** The range of log tau, within which its square and the densities that matter can be held. */
    static final double LOWEST = -250;

    static final double HIGHEST = 200;

    private static final double NEGLIGIBLE = 34;
    private static final double TOLERANCE = 1e-11;
    private static final double GREATEST_LOG_DENSITY = 1e8;
    private static final int MOST_PANELS = 5000;

    private final DoubleUnaryOperator logDensity;
    private final NavigableMap<Double, Double> scan = new TreeMap<>();
    private final List<Panel> panels = new ArrayList<>();
    private double peak = Double.NEGATIVE_INFINITY;
    private int tried;

    private Quadrature(DoubleUnaryOperator logDensity) {
        this.logDensity = logDensity;
    }

    /** Returns rising panels of the density over its peak; none if it is too extreme to integrate accurately. */
    static List<Panel> cover(DoubleUnaryOperator logDensity, double highest) {
        Quadrature quadrature = new Quadrature(logDensity);
        quadrature.scan(Math.min(highest, HIGHEST));
        return quadrature.fill() ? quadrature.panels : List.of();
    }

    private void scan(double highest) {
        double[] values = new double[(int) (highest - LOWEST) + 1];
        Arrays.setAll(values, i -> visit(highest - i));
        int last = values.length - 1;
        for (int i = 0; i < last; i++) {
            // Where the density is flat to the last digit, rounding makes false peaks.
            double margin = 1e-13 * Math.abs(values[i]);
            double above = i == 0 ? Double.NEGATIVE_INFINITY : values[i - 1];
            if (values[i] >= Math.max(above, values[i + 1]) && values[i] > Math.min(above, values[i + 1]) + margin) {
                visit(summit(highest - i - 1, Math.min(highest, highest - i + 1)));
            }
        }
    }

    private double visit(double point) {
        double value = logDensity.applyAsDouble(point);
        scan.put(point, value);
        peak = Math.max(peak, value);
        return value;
    }

    private double summit(double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-12) {
            double step = 0.4 * (high - low);
            if (logDensity.applyAsDouble(low + step) < logDensity.applyAsDouble(high - step)) {
                low += step;
            } else {
                high -= step;
            }
        }
        return low;
    }

    private boolean fill() {
        if (!(Math.abs(peak) < GREATEST_LOG_DENSITY)
                || matters(scan.firstEntry(), 0, peak)
                || (scan.lastKey() == HIGHEST && matters(scan.lastEntry(), 0, peak))) {
            return false;
        }
        // A tail of no probability may still hold much of the mean of tau squared.
        double squarePeak = scan.entrySet().stream()
                .mapToDouble(at -> at.getValue() + 2 * at.getKey())
                .max()
                .orElseThrow();
        List<Map.Entry<Double, Double>> points = List.copyOf(scan.entrySet());
        for (int i = 1; i < points.size(); i++) {
            if (points.subList(i - 1, i + 1).stream()
                    .anyMatch(at -> matters(at, 0, peak) || matters(at, 2, squarePeak))) {
                halve(points.get(i - 1).getKey(), points.get(i).getKey());
            }
        }
        return tried <= MOST_PANELS;
    }

    private static boolean matters(Map.Entry<Double, Double> at, int power, double greatest) {
        return at.getValue() + power * at.getKey() > greatest - NEGLIGIBLE;
    }

    private void halve(double from, double to) {
        if (++tried > MOST_PANELS) {
            return;
        }
        Panel panel = new Panel(from, to, point -> Portable.exp(logDensity.applyAsDouble(point) - peak));
        // A large log density carries rounding that no halving removes.
        if (panel.error() <= TOLERANCE + 1e-13 * Math.abs(peak)) {
            panels.add(panel);
        } else {
            halve(from, (from + to) / 2);
            halve((from + to) / 2, to);
        }
    }
}
