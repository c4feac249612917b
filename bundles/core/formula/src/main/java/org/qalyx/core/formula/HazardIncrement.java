package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Ranges;

/** The rise in a curve's cumulative hazard between two times; infinite once nobody survives. */
final class HazardIncrement extends FallibleNode {
    /** Integration may make a flat cumulative hazard seem to fall by this much. */
    private static final double ROUNDING = 1e-9;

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
        double[][] table = columns.cumulativeHazards(curve);
        double[] before = table[start];
        double[] after = table[end];
        int count = columns.size();
        Operator.MINUS.applyAll(after, before, into, count);
        if (Ranges.allWithin(into, count, 0, Double.POSITIVE_INFINITY)) {
            return;
        }
        for (int lane = 0; lane < count; lane++) {
            if (!(into[lane] >= 0)) {
                into[lane] = Double.isNaN(after[lane]) ? compute(columns.point(lane)) : rise(before[lane], after[lane]);
            }
        }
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
