package org.qalyx.methods.fitting;

import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;

/** The area under a survival curve, by adaptive Gauss-Legendre quadrature. */
final class RestrictedMean {
    private static final double NODE = Math.sqrt(0.6);
    private static final int DEEPEST = 12;

    private RestrictedMean() {}

    /** Panels double in length, so that a curve that falls long before the horizon is not missed. */
    static double of(Curve curve, double horizon) {
        double area = 0;
        double from = 0;
        double first = Math.max(Double.MIN_NORMAL, Math.min(horizon, curve.timeAt(0.1)) / 1024);
        while (from < horizon) {
            double to = Math.min(Math.min(horizon, curve.nextBreak(from)), Math.max(first, 2 * from));
            double whole = rule(curve, from, to);
            area += refine(curve, from, to, whole, 1e-9 * (area + whole), DEEPEST);
            from = to;
        }
        return area;
    }

    private static double refine(Curve curve, double from, double to, double whole, double tolerance, int depth) {
        double middle = (from + to) / 2;
        double left = rule(curve, from, middle);
        double right = rule(curve, middle, to);
        if (depth > 0 && Math.abs(left + right - whole) > tolerance) {
            return refine(curve, from, middle, left, tolerance, depth - 1)
                    + refine(curve, middle, to, right, tolerance, depth - 1);
        }
        return left + right;
    }

    private static double rule(Curve curve, double from, double to) {
        double half = (to - from) / 2;
        double middle = from + half;
        double sides = survival(curve, middle - NODE * half) + survival(curve, middle + NODE * half);
        return half * (5 * sides + 8 * survival(curve, middle)) / 9;
    }

    static double survival(Curve curve, double time) {
        return Portable.exp(-curve.cumulativeHazard(time));
    }
}
