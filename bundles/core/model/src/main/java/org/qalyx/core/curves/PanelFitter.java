package org.qalyx.core.curves;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;

/**
 * Cuts a span into panels, halving until each is exact or accurate to about 1e-10. Both ends of a panel are sampled,
 * so a jump or a bend is found wherever it falls, even if nobody declared it.
 */
final class PanelFitter {
    /** What the trajectory stands for. */
    enum Shape {
        RATIO,
        HAZARD,
        ANY_VALUE
    }

    private static final double TOLERANCE = 1e-10;
    /** The ends are sampled this far inside, to get the limits from within at a jump. */
    private static final double INSET = 1e-9;

    private static final double NARROWEST = 1e-11;
    private static final double[] NO_SERIES = {};

    private final Curve base;
    private final Trajectory shape;
    private final boolean isRatio;
    private final double least;
    private final Function<String, InputException> failure;
    private final double[] times = new double[Chebyshev.POINTS];
    private final double[] hazards = new double[Chebyshev.POINTS];
    private final double[] ratios = new double[Chebyshev.POINTS];

    PanelFitter(Curve base, Trajectory shape, Shape meaning, Function<String, InputException> failure) {
        this.base = base;
        this.shape = shape;
        this.isRatio = meaning == Shape.RATIO;
        this.least = meaning == Shape.ANY_VALUE ? -Double.MAX_VALUE : 0;
        this.failure = failure;
    }

    double hazard(double time) {
        double value = shapeAt(time);
        return isRatio && value != 0 ? value * base.hazard(time) : value;
    }

    double nextBreak(double after) {
        return Math.min(shape.nextBreak(after), base.nextBreak(after));
    }

    /** Hands over the panels of a span in order, and returns H at its end. */
    double fit(double start, double end, double before, Consumer<Panel> panels) {
        Panel panel = attempt(start, end, before);
        if (panel == null) {
            double middle = (start + end) / 2;
            return fit(middle, end, fit(start, middle, before, panels), panels);
        }
        panels.accept(panel);
        return panel.at(end, panel.followsBase() ? base.cumulativeHazard(end) : 0);
    }

    private @Nullable Panel attempt(double start, double end, double before) {
        if (before == Double.POSITIVE_INFINITY) {
            return new Panel(start, end, before, 0, 0, NO_SERIES);
        }
        double width = end - start;
        double inset = Math.min(INSET, width / 1000);
        for (int i = 0; i < times.length; i++) {
            double time = start + width * (Chebyshev.point(i) + 1) / 2;
            times[i] = Math.max(start + inset, Math.min(end - inset, time));
            double value = shapeAt(times[i]);
            hazards[i] = value;
            ratios[i] = isRatio ? value : ratio(value, base.hazard(times[i]));
        }
        double spread = spread(ratios);
        double middle = ratios[ratios.length / 2];
        boolean narrowest = width <= NARROWEST * Math.max(1, end);
        // A base curve that rises in steps has a steady hazard between them, so any other steady hazard would seem to
        // be
        // a multiple of it, and be given its steps.
        if (Double.isFinite(spread) && (isRatio || middle == 1 || start == 0)) {
            double baseBefore = base.cumulativeHazard(start);
            if (isRatio && spread > 0 && base.cumulativeHazard(end - inset) == baseBefore) {
                // The base rises only by a step at the end, if at all, so only the ratio there counts.
                return new Panel(start, end, before, ratios[ratios.length - 1], baseBefore, NO_SERIES);
            }
            // Near time zero the base hazard may be unbounded, which no polynomial can follow.
            boolean nearlyProportional = spread <= 1e-14 * Math.abs(middle)
                    || narrowest
                    || (start == 0 && spread * base.cumulativeHazard(end) <= TOLERANCE);
            if (nearlyProportional && (isRatio || Double.isFinite(baseBefore))) {
                return new Panel(start, end, before, middle, baseBefore, NO_SERIES);
            }
        }
        return polynomial(start, end, before, narrowest);
    }

    private @Nullable Panel polynomial(double start, double end, double before, boolean narrowest) {
        double width = end - start;
        boolean infinite = false;
        for (int i = 0; i < times.length; i++) {
            hazards[i] *= isRatio && hazards[i] != 0 ? base.hazard(times[i]) : 1;
            infinite |= hazards[i] == Double.POSITIVE_INFINITY;
        }
        if (infinite) {
            boolean fromTheStart = narrowest || hazards[0] == Double.POSITIVE_INFINITY;
            return fromTheStart ? new Panel(start, end, Double.POSITIVE_INFINITY, 0, 0, NO_SERIES) : null;
        }
        if (spread(hazards) == 0) {
            double half = hazards[0] * width / 2;
            return new Panel(start, end, before, 0, 0, new double[] {half, half});
        }
        carryToEdge(0, 1, start);
        carryToEdge(times.length - 1, times.length - 2, end);
        double[] series = Chebyshev.fit(hazards);
        if (!narrowest && Chebyshev.tail(series) * width > TOLERANCE * Math.max(1, Math.abs(series[0]) * width)) {
            return null;
        }
        return new Panel(start, end, before, 0, 0, Chebyshev.integrate(series, width / 2));
    }

    /** Undoes the inset, which would make a large value with a steep slope look rough in a panel of any width. */
    private void carryToEdge(int outer, int inner, double edge) {
        double gap = times[outer] - times[inner];
        if (gap != 0) {
            hazards[outer] += (hazards[outer] - hazards[inner]) * ((edge - times[outer]) / gap);
        }
    }

    private double shapeAt(double time) {
        double value = shape.at(time);
        if (!(value >= least)) {
            throw failure.apply("is " + Wording.number(value) + " at time " + Wording.time(time));
        }
        return value;
    }

    private static double ratio(double hazard, double baseHazard) {
        return hazard == baseHazard ? 1 : baseHazard == Double.POSITIVE_INFINITY ? Double.NaN : hazard / baseHazard;
    }

    private static double spread(double[] values) {
        double low = values[0];
        double high = values[0];
        for (double value : values) {
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return high - low;
    }
}
