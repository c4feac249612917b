package org.qalyx.core.states.cohort;

import java.util.List;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Formula;

/** The clocks on which something depends, and so how often it has to be computed. */
enum Level {
    FIXED,
    MODEL,
    STATE,
    BOTH;

    static Level of(Formula formula) {
        return of(formula.dependsOn(Clock.MODEL), formula.dependsOn(Clock.STATE));
    }

    static Level of(List<Input> inputs) {
        boolean model = false;
        boolean state = false;
        for (Input input : inputs) {
            model |= input.level().followsModel();
            state |= input.level().followsState();
        }
        return of(model, state);
    }

    private static Level of(boolean model, boolean state) {
        return model ? (state ? BOTH : MODEL) : (state ? STATE : FIXED);
    }

    boolean followsModel() {
        return this == MODEL || this == BOTH;
    }

    boolean followsState() {
        return this == STATE || this == BOTH;
    }
}
