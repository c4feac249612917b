package org.qalyx.methods.validation;

import org.qalyx.core.numerics.IncompleteBeta;
import org.qalyx.core.numerics.Normal;

/** How far below and above an estimate the truth may lie. */
record Margin(double below, double above) {
    static final Margin NONE = new Margin(0, 0);
    private static final double ROUNDING = 1e-9;

    /** Returns the exact interval of Clopper and Pearson for a share of n people, which holds at 0 and 1 too. */
    static Margin ofShare(double share, double n, double tail) {
        double events = share * n;
        double others = n - events;
        return new Margin(
                events < ROUNDING ? 0 : share - new IncompleteBeta(events, others + 1).quantile(tail),
                others < ROUNDING ? 0 : 1 - share - new IncompleteBeta(others, events + 1).quantile(tail));
    }

    /** Carries a margin from one probability in each tail to another, as for a normal on each side. */
    Margin rescaled(double fromTail, double toTail) {
        double factor = Normal.quantile(toTail) / Normal.quantile(fromTail);
        return new Margin(factor * below, factor * above);
    }

    /** Returns how far an independent estimate may lie from this one: the facing sides add as variances do. */
    double allowed(double difference, Margin other) {
        double own = difference > 0 ? above : below;
        double theirs = difference > 0 ? other.below : other.above;
        return Math.sqrt(own * own + theirs * theirs) + ROUNDING;
    }
}
