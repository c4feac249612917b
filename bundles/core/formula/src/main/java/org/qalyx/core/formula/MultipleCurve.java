package org.qalyx.core.formula;

import java.util.List;
import java.util.function.Function;
import org.qalyx.api.survival.Curve;

/**
 * A curve whose cumulative hazard is that of a base times a factor, wherever the factor is above 0. Strategies that
 * differ only in the factor then share the work on the base.
 */
public final class MultipleCurve extends Recipe<Curve> {
    private final Recipe<Curve> base;
    private final Node factor;

    /** The maker gives the whole curve, and decides what any other factor means. */
    public MultipleCurve(
            Object identity,
            List<? extends Term> inputs,
            Origin origin,
            Function<Point, Curve> maker,
            Recipe<Curve> base,
            Node factor) {
        super(identity, inputs, origin, maker);
        this.base = base;
        this.factor = factor;
    }

    public Recipe<Curve> base() {
        return base;
    }

    public Node factor() {
        return factor;
    }
}
