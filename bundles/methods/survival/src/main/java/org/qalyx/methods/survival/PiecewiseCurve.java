package org.qalyx.methods.survival;

import org.qalyx.api.survival.Curve;

/** A hazard that is constant between breaks. A rate may be 0 or infinite. */
final class PiecewiseCurve implements Curve {
    private final double[] breaks;
    private final double[] rates;
    private final double[] atBreaks;

    /** The breaks are positive and rise, and there is one rate more. */
    PiecewiseCurve(double[] breaks, double[] rates) {
        this.breaks = breaks;
        this.rates = rates;
        atBreaks = new double[breaks.length];
        for (int piece = 0; piece < breaks.length; piece++) {
            atBreaks[piece] = within(piece, breaks[piece]);
        }
    }

    @Override
    public double cumulativeHazard(double time) {
        return within(Steps.countUpTo(breaks, time), time);
    }

    @Override
    public double hazard(double time) {
        return rates[Steps.countUpTo(breaks, time)];
    }

    @Override
    public double timeAt(double level) {
        if (level <= 0) {
            return 0;
        }
        int piece = Steps.countBelow(atBreaks, level);
        if (rates[piece] == Double.POSITIVE_INFINITY) {
            return start(piece);
        }
        return start(piece) + (level - atStart(piece)) / Math.abs(rates[piece]);
    }

    @Override
    public double nextBreak(double after) {
        return Steps.firstAbove(breaks, after);
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        int piece = 0;
        for (int i = 0; i < times.length; i++) {
            while (piece < breaks.length && breaks[piece] <= times[i]) {
                piece++;
            }
            into[i] = within(piece, times[i]);
        }
    }

    private double within(int piece, double time) {
        double span = time - start(piece);
        return atStart(piece) + (span == 0 || rates[piece] == 0 ? 0 : rates[piece] * span);
    }

    private double start(int piece) {
        return piece == 0 ? 0 : breaks[piece - 1];
    }

    private double atStart(int piece) {
        return piece == 0 ? 0 : atBreaks[piece - 1];
    }
}
