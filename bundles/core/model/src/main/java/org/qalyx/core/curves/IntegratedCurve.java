package org.qalyx.core.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.qalyx.api.InputException;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.formula.Breaks;

/**
 * A curve that follows a base curve up to some time, and from then on integrates a hazard that is known only point by
 * point. Panels are added as later times are asked for, but where they fall does not depend on what was asked.
 */
public final class IntegratedCurve implements Curve {
    /** Years. A change that nobody declared and that is undone within a fifth of this may go unseen. */
    private static final double WIDEST = 2;

    private static final double NEVER = 1e6;
    private static final int MOST_PANELS = 2_000_000;

    private final Curve base;
    private final PanelFitter fitter;
    private final double start;
    private final double horizon;
    private final Function<String, InputException> failure;
    private final List<Panel> panels = new ArrayList<>();
    private double reached;
    private double accumulated;

    /** The last table, which the curves of other strategies that are derived from this one ask for again. */
    private double[] tabulatedTimes = {};

    private double[] tabulated = {};

    private IntegratedCurve(
            Curve base, PanelFitter fitter, double start, double horizon, Function<String, InputException> failure) {
        this.base = base;
        this.fitter = fitter;
        this.start = start;
        this.horizon = horizon;
        this.failure = failure;
        this.reached = start;
        this.accumulated = start == 0 ? 0 : base.cumulativeHazard(start);
    }

    /**
     * Integrates a ratio times the base curve's hazard.
     *
     * @param horizon no panel crosses this time, since formulas need have no value beyond it
     * @param failure makes the error for a negative or undefined value, from a phrase such as "is -1 at time 2"
     */
    public static Curve withRatio(
            Curve base, Trajectory ratio, double horizon, Function<String, InputException> failure) {
        return new IntegratedCurve(
                base, new PanelFitter(base, ratio, PanelFitter.Shape.RATIO, failure), 0, horizon, failure);
    }

    /** Follows the base curve until {@code start}, and the given hazard from then on. */
    public static Curve withHazard(
            Curve base, double start, Trajectory hazard, double horizon, Function<String, InputException> failure) {
        return new IntegratedCurve(
                base, new PanelFitter(base, hazard, PanelFitter.Shape.HAZARD, failure), start, horizon, failure);
    }

    /** Integrates a trajectory of any sign, exactly where it is a multiple of the base curve's hazard. */
    public static double integral(
            Curve base, Trajectory values, double from, double to, Function<String, InputException> failure) {
        PanelFitter fitter = new PanelFitter(base, values, PanelFitter.Shape.ANY_VALUE, failure);
        IntegratedCurve running = new IntegratedCurve(base, fitter, from, to, failure);
        running.accumulated = 0;
        while (running.reached < to) {
            running.extend();
        }
        return running.accumulated;
    }

    @Override
    public double cumulativeHazard(double time) {
        if (time <= start) {
            return base.cumulativeHazard(time);
        }
        while (reached < time) {
            extend();
        }
        Panel panel = panels.get(firstPanel(index -> panels.get(index).end() >= time));
        return panel.at(time, panel.followsBase() ? base.cumulativeHazard(time) : 0);
    }

    @Override
    public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
        if (Arrays.equals(times, tabulatedTimes)) {
            System.arraycopy(tabulated, 0, into, 0, tabulated.length);
            return;
        }
        while (reached < times[times.length - 1]) {
            extend();
        }
        base.cumulativeHazards(times, logTimes, into);
        int from = firstAfter(start, times, 0);
        for (Panel panel : panels) {
            int to = firstAfter(panel.end(), times, from);
            panel.tabulate(times, into, from, to);
            from = to;
        }
        tabulatedTimes = times;
        tabulated = Arrays.copyOf(into, times.length);
    }

    @Override
    public double hazard(double time) {
        return time < start ? base.hazard(time) : fitter.hazard(time);
    }

    @Override
    public double nextBreak(double after) {
        return after < start ? Math.min(start, base.nextBreak(after)) : fitter.nextBreak(after);
    }

    /** The base's data matter only until something else takes over. */
    @Override
    public double knownUntil() {
        double known = base.knownUntil();
        boolean takenOver = known >= start - Breaks.NEAREST && known < horizon && hazard((known + horizon) / 2) > 0;
        return takenOver ? Double.POSITIVE_INFINITY : known;
    }

    @Override
    public double timeAt(double level) {
        if (level <= (panels.isEmpty() ? accumulated : base.cumulativeHazard(start))) {
            return base.timeAt(level);
        }
        while (accumulated < level && reached < NEVER) {
            extend();
        }
        if (accumulated < level) {
            return Double.POSITIVE_INFINITY;
        }
        Panel panel = panels.get(firstPanel(index -> panels.get(index + 1).before() >= level));
        if (panel.followsBase()) {
            double time = base.timeAt(panel.baseBefore() + (level - panel.before()) / panel.multiple());
            return Math.max(panel.start(), Math.min(panel.end(), time));
        }
        return Roots.rising(time -> panel.at(time, 0) - level, panel.start(), panel.end());
    }

    /** Finds the first of the rising times, from an index on, that is later than a given one. */
    private static int firstAfter(double time, double[] times, int from) {
        int low = from;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Finds the first panel that passes a test which later ones pass too; the last is never tested. */
    private int firstPanel(IntPredicate test) {
        int low = 0;
        int high = panels.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private void extend() {
        if (panels.size() > MOST_PANELS) {
            throw failure.apply("changes too often to be integrated: over " + MOST_PANELS + " pieces");
        }
        double end = reached + Math.max(WIDEST, reached / 32);
        double next = fitter.nextBreak(reached + Breaks.NEAREST);
        end = next > reached ? Math.min(end, next) : end;
        end = horizon > reached ? Math.min(end, horizon) : end;
        List<Panel> added = new ArrayList<>();
        accumulated = fitter.fit(reached, end, accumulated, panel -> {
            if (added.size() > MOST_PANELS / 100) {
                throw failure.apply("is too erratic to be integrated after time " + Wording.number(reached));
            }
            added.add(panel);
        });
        panels.addAll(added);
        reached = end;
    }
}
