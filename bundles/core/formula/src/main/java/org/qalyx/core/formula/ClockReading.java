package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.engine.Clock;

/** The built-in names {@code time} and {@code state_time}. */
final class ClockReading extends Node {
    private final Clock clock;

    ClockReading(Clock clock, Origin origin) {
        super(clock, List.of(), clock == Clock.MODEL ? Varies.WITH_TIME : Varies.WITH_STATE_TIME, origin);
        this.clock = clock;
    }

    @Override
    public Form form() {
        return new Form.Time(clock);
    }

    @Override
    protected double compute(Point point) {
        return clock == Clock.MODEL ? point.time() : point.stateTime();
    }

    @Override
    protected double slope(Point point) {
        return 1;
    }
}
