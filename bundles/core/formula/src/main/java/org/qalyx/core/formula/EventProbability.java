package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.Risk;
import org.qalyx.core.numerics.Vectors;

/** 1 - exp(-x) or exp(-x) of a rise x in a cumulative hazard, each computed directly to keep its digits. */
final class EventProbability extends Node {
    private final Node increment;
    private final boolean ofEvent;

    EventProbability(Node increment, boolean ofEvent, Origin origin) {
        super(ofEvent, List.of(increment), origin);
        this.increment = increment;
        this.ofEvent = ofEvent;
    }

    @Override
    public Form form() {
        return new Form.Probability(increment, ofEvent);
    }

    @Override
    protected double compute(Point point) {
        double rise = point.value(increment);
        return ofEvent ? Risk.of(rise) : Portable.exp(-rise);
    }

    @Override
    protected void fill(Columns columns, double[] into) {
        double[] rises = columns.values(increment);
        int count = columns.size();
        if (!ofEvent) {
            Vectors.scale(-1, rises, into, count);
            Portable.exp(into, into, count);
        } else if (columns.bounds(increment).within(0, Risk.SMALL)) {
            Risk.ofSmall(rises, into, count);
        } else {
            Risk.of(rises, into, count);
        }
    }

    /** A small risk is its rise less something, so it never exceeds it. */
    @Override
    Bounds bounds(Columns columns) {
        Bounds rises = columns.bounds(increment);
        if (ofEvent && rises.within(0, Risk.SMALL)) {
            return new Bounds(0, rises.high());
        }
        return rises.low() >= 0 ? new Bounds(0, 1) : Bounds.UNKNOWN;
    }
}
