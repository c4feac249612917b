package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;

/** A node that asks a made thing, such as a curve, for its value, and may be refused with a reason. */
public abstract class FallibleNode extends Node {
    protected FallibleNode(Object identity, List<? extends Term> inputs, Origin origin) {
        super(identity, inputs, origin);
    }

    /** Computes the value, or throws an {@link InputException}. */
    protected abstract double read(Point point);

    @Override
    protected final double compute(Point point) {
        try {
            return read(point);
        } catch (InputException explainedOnlyIfUsed) {
            return Double.NaN;
        }
    }

    @Override
    protected final InputException failure(Point point) {
        try {
            return origin().fault("The value here is " + Wording.number(read(point)) + ".", "Check its inputs.");
        } catch (InputException reason) {
            return reason;
        }
    }
}
