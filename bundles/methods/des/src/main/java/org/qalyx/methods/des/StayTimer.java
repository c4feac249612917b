package org.qalyx.methods.des;

import org.qalyx.core.states.patient.Term;

/** A fixed wait. Its formula sees the clocks of the moment at which the wait began. */
final class StayTimer extends Timer {
    private final Term length;
    private double began;
    private double stateTimeThen;

    StayTimer(Clocks clocks, Term length) {
        super(clocks);
        this.length = length;
    }

    @Override
    void start() {
        began = clocks.now();
        stateTimeThen = clocks.stateTime();
        due = began + clocks.valueNow(length);
    }

    @Override
    void retime() {
        due = Math.max(clocks.now(), began + clocks.valueAt(length, began, stateTimeThen));
        clocks.show();
    }
}
