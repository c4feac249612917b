package org.qalyx.methods.des;

/** Works out when one exit or event comes to the patient at hand. */
abstract class Timer {
    static final double NEVER = Double.POSITIVE_INFINITY;

    final Clocks clocks;

    /** When it comes, as far as that is known yet. */
    double due = NEVER;

    Timer(Clocks clocks) {
        this.clocks = clocks;
    }

    /** Begins to wait now, drawing all the luck that this wait will have. */
    abstract void start();

    /** Follows a change of attributes, without a new draw. */
    abstract void retime();
}
