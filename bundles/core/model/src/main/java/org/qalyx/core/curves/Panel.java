package org.qalyx.core.curves;

/**
 * A span over which a cumulative hazard has a simple form: a multiple of a base curve's, or else a polynomial.
 *
 * @param before the cumulative hazard at the start
 * @param baseBefore the base curve's at the start, if there is no series
 * @param series the rise since the start, as a Chebyshev series over the span; empty for a multiple
 */
record Panel(double start, double end, double before, double multiple, double baseBefore, double[] series) {
    boolean followsBase() {
        return series.length == 0 && multiple != 0;
    }

    /** Returns H at a time, given the base curve's there if this panel {@link #followsBase}. */
    double at(double time, double base) {
        if (series.length > 0) {
            return before + Chebyshev.value(series, (2 * time - start - end) / (end - start));
        }
        if (multiple == 0) {
            return before;
        }
        return base == Double.POSITIVE_INFINITY ? base : before + multiple * (base - baseBefore);
    }
}
