package org.qalyx.core.curves;

import java.util.Arrays;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.TimeUnits;

/** Turns curves in some unit of time into curves in years. Thread-safe. */
public final class UnitConversion {
    private record Grid(double[] years, double[] times, double[] logTimes) {}

    /** Keeps 5 months at exactly 5, so that a step there falls on the right side. */
    private static final double ROUNDING = 1e-14;

    private final TimeUnits unit;
    private volatile Grid grid = new Grid(new double[0], new double[0], new double[0]);

    public UnitConversion(TimeUnits unit) {
        this.unit = unit;
    }

    public Curve toYears(Curve curve) {
        return unit == TimeUnits.YEARS ? curve : new Converted(curve);
    }

    private double fromYears(double years) {
        double time = unit.fromYears(years);
        double whole = Math.rint(time);
        return Math.abs(time - whole) <= ROUNDING * time ? whole : time;
    }

    private Grid gridFor(double[] years) {
        Grid known = grid;
        if (known.years() != years) {
            double[] times = Arrays.stream(years).map(this::fromYears).toArray();
            known = new Grid(
                    years, times, Arrays.stream(times).map(Portable::log).toArray());
            grid = known;
        }
        return known;
    }

    private final class Converted implements Curve {
        private final Curve curve;

        Converted(Curve curve) {
            this.curve = curve;
        }

        @Override
        public double cumulativeHazard(double time) {
            return curve.cumulativeHazard(fromYears(time));
        }

        @Override
        public double hazard(double time) {
            return unit.fromYears(curve.hazard(fromYears(time)));
        }

        @Override
        public double timeAt(double level) {
            return unit.toYears(curve.timeAt(level));
        }

        @Override
        public double nextBreak(double after) {
            return unit.toYears(curve.nextBreak(fromYears(after) * (1 + ROUNDING)));
        }

        @Override
        public double knownUntil() {
            return unit.toYears(curve.knownUntil());
        }

        @Override
        public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
            Grid converted = gridFor(times);
            curve.cumulativeHazards(converted.times(), converted.logTimes(), into);
        }
    }
}
