package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.core.numerics.Portable;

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
        return ofEvent ? 0 - Portable.expm1(-rise) : Portable.exp(-rise);
    }

    @Override
    protected void fill(Columns columns, double[] into) {
        double[] rises = columns.values(increment);
        int count = columns.size();
        for (int lane = 0; lane < count; lane++) {
            into[lane] = -rises[lane];
        }
        if (!ofEvent) {
            Portable.exp(into, into, count);
            return;
        }
        Portable.expm1(into, into, count);
        for (int lane = 0; lane < count; lane++) {
            into[lane] = 0 - into[lane];
        }
    }
}
