package org.qalyx.methods.survival;

/** A cubic spline that is straight beyond its outer knots, in the basis of Royston and Parmar (2002). */
final class NaturalSpline {
    private final double[] knots;
    // Four Taylor coefficients at each knot. Unlike the basis, they do not cancel far from the knots.
    private final double[] pieces;

    /** There are as many coefficients as knots, which rise. */
    NaturalSpline(double[] gamma, double[] knots) {
        this.knots = knots;
        int last = knots.length - 1;
        pieces = new double[4 * knots.length];
        double value = gamma[0] + gamma[1] * knots[0];
        double slope = gamma[1];
        double square = 0;
        double cube = 0;
        for (int j = 1; j < last; j++) {
            cube -= gamma[j + 1] * (knots[last] - knots[j]) / (knots[last] - knots[0]);
        }
        for (int j = 0; j < last; j++) {
            cube += j > 0 ? gamma[j + 1] : 0;
            pieces[4 * j] = value;
            pieces[4 * j + 1] = slope;
            pieces[4 * j + 2] = square;
            pieces[4 * j + 3] = cube;
            double width = knots[j + 1] - knots[j];
            value += width * (slope + width * (square + width * cube));
            slope += width * (2 * square + 3 * width * cube);
            square += 3 * width * cube;
        }
        pieces[4 * last] = value;
        pieces[4 * last + 1] = slope;
    }

    double value(double x) {
        int piece = piece(x);
        int at = 4 * piece;
        double gap = x - knots[piece];
        if (gap < 0 || piece == knots.length - 1) {
            return pieces[at + 1] == 0 ? pieces[at] : pieces[at] + gap * pieces[at + 1];
        }
        return pieces[at] + gap * (pieces[at + 1] + gap * (pieces[at + 2] + gap * pieces[at + 3]));
    }

    double slope(double x) {
        int piece = piece(x);
        int at = 4 * piece;
        double gap = x - knots[piece];
        if (gap < 0 || piece == knots.length - 1) {
            return pieces[at + 1];
        }
        return pieces[at + 1] + gap * (2 * pieces[at + 2] + 3 * gap * pieces[at + 3]);
    }

    /** Returns the least x at which the spline is at or above a level, which may be infinite in either direction. */
    double firstReaching(double level) {
        if (value(Double.NEGATIVE_INFINITY) >= level) {
            return Double.NEGATIVE_INFINITY;
        }
        if (pieces[0] >= level) {
            return knots[0] + (level - pieces[0]) / pieces[1];
        }
        int last = knots.length - 1;
        for (int j = 0; j < last; j++) {
            double peak = peak(j);
            double end = value(peak) >= level ? peak : knots[j + 1];
            if (value(end) >= level) {
                return crossing(knots[j], end, level);
            }
        }
        double slope = pieces[4 * last + 1];
        return slope > 0 ? knots[last] + (level - pieces[4 * last]) / slope : Double.POSITIVE_INFINITY;
    }

    /** Returns where a piece has a local maximum, or else its end. */
    private double peak(int piece) {
        double slope = pieces[4 * piece + 1];
        double square = pieces[4 * piece + 2];
        double gap = slope / (Math.sqrt(square * square - 3 * pieces[4 * piece + 3] * slope) - square);
        return gap > 0 ? Math.min(knots[piece] + gap, knots[piece + 1]) : knots[piece + 1];
    }

    private double crossing(double from, double to, double level) {
        double low = from;
        double high = to;
        double x = (low + high) / 2;
        for (int i = 0; i < 100; i++) {
            double miss = value(x) - level;
            if (miss < 0) {
                low = x;
            } else {
                high = x;
            }
            double next = x - miss / slope(x);
            if (!(next >= low && next <= high)) {
                next = (low + high) / 2;
            } else if (Math.abs(next - x) < 1e-11) {
                return next;
            }
            x = next;
        }
        return x;
    }

    private int piece(double x) {
        return Math.max(0, Steps.countUpTo(knots, x) - 1);
    }
}
