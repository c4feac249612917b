package org.qalyx.core.formula;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Ranges;
import org.qalyx.core.numerics.Risk;
import org.qalyx.core.numerics.Vectors;

/** The rise in a curve's cumulative hazard between two times; infinite once nobody survives. */
final class HazardIncrement extends FallibleNode {
    /** Integration may make a flat cumulative hazard seem to fall by this much. */
    private static final double ROUNDING = 1e-9;

    private static final Bounds SMALL = new Bounds(0, Risk.SMALL);
    private static final Bounds FINITE = new Bounds(0, 1e300);

    private final Recipe<Curve> curve;
    private final Node from;
    private final Node to;

    HazardIncrement(Recipe<Curve> curve, Node from, Node to, Origin origin) {
        super("increment", List.of(curve, from, to), origin);
        this.curve = curve;
        this.from = from;
        this.to = to;
    }

    @Override
    public Form form() {
        return new Form.Rise(curve, from, to);
    }

    @Override
    protected double read(Point point) {
        double start = point.onBoundary(point.finite(from));
        double end = point.onBoundary(point.finite(to));
        if (start < 0 || end < start) {
            throw origin().fault(
                            "A curve cannot be read " + span(start, end) + ".",
                            "Use times from 0, with the earlier one first.");
        }
        Curve made = point.make(curve);
        double rise = rise(start == 0 ? 0 : made.cumulativeHazard(start), made.cumulativeHazard(end));
        if (Double.isNaN(rise)) {
            throw curve.origin()
                    .fault(
                            "The curve's hazard is negative or undefined " + span(start, end) + ".",
                            "Check its parameters, or choose another family.");
        }
        return rise;
    }

    /** Between cycle boundaries, which is nearly every use, each lane's curve is tabulated once in bulk. */
    @Override
    protected void fill(Columns columns, double[] into) {
        boolean sameInEveryLane = !from.varies(Varies.BY_DRAW) && !to.varies(Varies.BY_DRAW);
        int start = sameInEveryLane ? columns.boundaryAt(columns.values(from)[0]) : -1;
        int end = sameInEveryLane ? columns.boundaryAt(columns.values(to)[0]) : -1;
        if (start < 0 || end < start) {
            super.fill(columns, into);
            return;
        }
        int count = columns.size();
        fillRises(curve, columns, start, end, into);
        if (Ranges.allWithin(into, count, SMALL.low(), SMALL.high())) {
            columns.note(this, SMALL);
        } else if (Ranges.allWithin(into, count, FINITE.low(), FINITE.high())) {
            columns.note(this, FINITE);
        } else {
            for (int lane = 0; lane < count; lane++) {
                if (!(into[lane] >= 0)) {
                    double rise = tabulatedRise(curve, columns, start, end, lane);
                    into[lane] = Double.isNaN(rise) ? compute(columns.point(lane)) : rise;
                }
            }
        }
    }

    /** Fills in plain differences, with NaN where a factor is one that only the curve itself can judge. */
    private static void fillRises(Recipe<Curve> curve, Columns columns, int start, int end, double[] into) {
        int count = columns.size();
        if (curve instanceof MultipleCurve multiple) {
            Recipe<Curve> base = multiple.base();
            double[] factors = columns.values(multiple.factor());
            if (base instanceof MultipleCurve || !base.varies(Varies.BY_DRAW)) {
                fillRises(base, columns, start, end, into);
                Vectors.multiply(into, factors, into, count);
            } else {
                double[][] table = columns.cumulativeHazards(base);
                Vectors.multiplyDifference(table[end], table[start], factors, into, count);
            }
            if (!columns.allWithin(multiple.factor(), Double.MIN_VALUE, Double.MAX_VALUE)) {
                for (int lane = 0; lane < count; lane++) {
                    into[lane] = isPlain(factors[lane]) ? into[lane] : Double.NaN;
                }
            }
            return;
        }
        double[][] table = columns.cumulativeHazards(curve);
        if (curve.varies(Varies.BY_DRAW)) {
            Vectors.subtract(table[end], table[start], into, count);
        } else {
            Arrays.fill(into, 0, count, table[end][0] - table[start][0]);
        }
    }

    /** Allows for rounding and for the end of all survival, or returns NaN. */
    private static double tabulatedRise(Recipe<Curve> curve, Columns columns, int start, int end, int lane) {
        if (curve instanceof MultipleCurve multiple) {
            double factor = columns.values(multiple.factor())[lane];
            return isPlain(factor) ? factor * tabulatedRise(multiple.base(), columns, start, end, lane) : Double.NaN;
        }
        double[][] table = columns.cumulativeHazards(curve);
        int slot = curve.varies(Varies.BY_DRAW) ? lane : 0;
        return rise(table[start][slot], table[end][slot]);
    }

    private static boolean isPlain(double factor) {
        return factor > 0 && Double.isFinite(factor);
    }

    private static double rise(double atStart, double atEnd) {
        if (atEnd == Double.POSITIVE_INFINITY) {
            return atEnd;
        }
        double rise = atEnd - atStart;
        return rise >= -ROUNDING * Math.max(1, atEnd) ? Math.max(0, rise) : Double.NaN;
    }

    private static String span(double start, double end) {
        return "from time " + Wording.number(start) + " to " + Wording.number(end);
    }
}
