package org.qalyx.core.formula;

/** Foresees when a formula next jumps or bends: comparisons, lookups and the like of steadily moving values. */
public final class Breaks {
    /** A break nearer than this, in years, has been reached already. */
    public static final double NEAREST = 1e-10;

    private final Node[] moving;

    public Breaks(Node formula) {
        moving = formula.reach(term -> term instanceof Node && term.varies(Varies.WITH_CLOCKS))
                .toArray(Node[]::new);
    }

    /** Returns the years from a point to the next break, or infinity. */
    public double until(Point point) {
        double least = Double.POSITIVE_INFINITY;
        for (Node node : moving) {
            double until = node.untilBreak(point);
            if (until > NEAREST && until < least) {
                least = until;
            }
        }
        return least;
    }
}
