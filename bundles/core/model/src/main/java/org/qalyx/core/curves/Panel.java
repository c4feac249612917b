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

    /** Turns the base curve's H into this one's, at the times with an index from {@code from} up to {@code to}. */
    void tabulate(double[] times, double[] hazards, int from, int to) {
        if (series.length == 0 && multiple > 0 && Double.isFinite(before + multiple + baseBefore)) {
            scale(hazards, from, to, before, multiple, baseBefore);
            return;
        }
        for (int i = from; i < to; i++) {
            hazards[i] = at(times[i], hazards[i]);
        }
    }

    private static void scale(double[] hazards, int from, int to, double offset, double factor, double origin) {
        for (int i = from; i < to; i++) {
            hazards[i] = offset + factor * (hazards[i] - origin);
        }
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
