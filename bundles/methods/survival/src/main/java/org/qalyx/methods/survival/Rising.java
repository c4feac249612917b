package org.qalyx.methods.survival;

import java.util.function.DoubleUnaryOperator;
import org.qalyx.core.numerics.Portable;

/** Inverts a rising function on the whole line. */
final class Rising {
    private static final int MOST_STEPS = 200;

    private Rising() {}

    /** Finds where a positive function reaches a level, by Newton's method on its logarithm within a bracket. */
    static double solve(DoubleUnaryOperator function, DoubleUnaryOperator slope, double level) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double point = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            double value = function.applyAsDouble(point);
            if (value < level) {
                low = point;
            } else {
                high = point;
            }
            double miss = Portable.log(value / level);
            double next = point - miss * (value / slope.applyAsDouble(point));
            if (Math.abs(miss) < 1e-8 && next >= low && next <= high) {
                return next;
            }
            double reach = 4 + 2 * Math.abs(point);
            // Far out, Newton's steps can be wild or can crawl.
            if (!(next > low && next < high && Math.abs(next - point) < reach) || i % 8 == 7) {
                next = Double.isFinite(high - low) ? (low + high) / 2 : point + (value < level ? reach : -reach);
            }
            if (next == point) {
                break;
            }
            point = next;
        }
        return point;
    }
}
