package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.InputException;

/**
 * A number in the graph. Evaluation never throws: a node without a value gives NaN, which spreads, and is explained
 * only if the model goes on to use it. That is why the unused side of an {@code if} cannot fail.
 */
public abstract class Node extends Term {
    private static final int LARGEST_UNREMEMBERED = 64;

    private final int work;

    protected Node(Object identity, List<? extends Term> inputs, int varies, Origin origin) {
        super(identity, inputs, varies, origin);
        int below = inputs.stream()
                .mapToInt(term -> term instanceof Node node ? node.work : 0)
                .sum();
        this.work = Math.min(LARGEST_UNREMEMBERED + 1, below + 1);
    }

    protected Node(Object identity, List<? extends Term> inputs, Origin origin) {
        this(identity, inputs, varies(inputs), origin);
    }

    public Form form() {
        return new Form.Opaque();
    }

    /** Computes the value at one point, getting inputs through {@link Point#value}. */
    protected abstract double compute(Point point);

    /** Computes the value in every lane. */
    protected void fill(Columns columns, double[] into) {
        for (int lane = 0; lane < columns.size(); lane++) {
            into[lane] = compute(columns.point(lane));
        }
    }

    /** Returns limits on the values that have just been filled in, if those of the inputs give any. */
    Bounds bounds(Columns columns) {
        return Bounds.UNKNOWN;
    }

    /** Explains why there is no finite value, given that the inputs have one. */
    protected InputException failure(Point point) {
        return origin().fault("This has no finite value.", "Check its inputs.");
    }

    /** Returns the inputs that bear on the value at a point. */
    protected List<Term> inputsUsed(Point point) {
        return inputs();
    }

    /** Returns the change per year as the clocks run together, if it is steady; otherwise NaN. */
    protected double slope(Point point) {
        return varies(Varies.WITH_CLOCKS) ? Double.NaN : 0;
    }

    /** Returns the years until this node itself jumps or bends, where that can be foreseen; otherwise infinity. */
    protected double untilBreak(Point point) {
        return Double.POSITIVE_INFINITY;
    }

    /** Large nodes are remembered at a point, or shared parts would be computed exponentially often. */
    final boolean isLarge() {
        return work > LARGEST_UNREMEMBERED;
    }
}
