package org.qalyx.core.formula;

/** What a term depends on, as bits. A term is computed once at the level that its bits allow. */
public final class Varies {
    public static final int NEVER = 0;
    public static final int BY_DRAW = 1;
    public static final int WITH_TIME = 2;
    public static final int WITH_STATE_TIME = 4;
    public static final int BY_PATIENT = 8;
    public static final int WITH_CLOCKS = WITH_TIME | WITH_STATE_TIME;

    private Varies() {}
}
