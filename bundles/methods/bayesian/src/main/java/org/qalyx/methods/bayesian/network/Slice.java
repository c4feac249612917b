package org.qalyx.methods.bayesian.network;

import java.util.function.DoubleUnaryOperator;
import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.Portable;

/** A reversible slice step for one number, by stepping out and shrinking (Neal 2003). */
final class Slice {
    private static final int MOST_STEPS = 40;

    private Slice() {}

    static double step(DoubleUnaryOperator logDensity, double from, double width, RandomStream random) {
        double height = logDensity.applyAsDouble(from) + Portable.log(random.nextDouble());
        double left = from - width * random.nextDouble();
        double right = left + width;
        int leftSteps = (int) (MOST_STEPS * random.nextDouble());
        for (int i = 0; i < leftSteps && logDensity.applyAsDouble(left) > height; i++) {
            left -= width;
        }
        for (int i = leftSteps + 1; i < MOST_STEPS && logDensity.applyAsDouble(right) > height; i++) {
            right += width;
        }
        while (true) {
            double next = left + (right - left) * random.nextDouble();
            // Rounding can leave no point above the height; the interval then closes on the start.
            if (next == from || logDensity.applyAsDouble(next) > height) {
                return next;
            }
            if (next < from) {
                left = next;
            } else {
                right = next;
            }
        }
    }
}
