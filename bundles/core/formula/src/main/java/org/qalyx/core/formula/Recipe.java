package org.qalyx.core.formula;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.qalyx.api.InputException;

/**
 * Something that is made from numbers, such as a curve for one draw. What it makes is used by one thread only, so it
 * may remember its own work.
 */
public class Recipe<T> extends Term {
    private final Function<Point, T> maker;

    /** The maker may throw an {@link InputException}, and must use nothing that the identity and inputs leave out. */
    public Recipe(Object identity, List<? extends Term> inputs, int varies, Origin origin, Function<Point, T> maker) {
        super(identity, inputs, varies, origin);
        this.maker = maker;
    }

    public Recipe(Object identity, List<? extends Term> inputs, Origin origin, Function<Point, T> maker) {
        this(identity, inputs, varies(inputs), origin, maker);
    }

    /** Returns what was made, or the exception that stopped it. */
    final Object attempt(Point point) {
        try {
            return Objects.requireNonNull(maker.apply(point));
        } catch (InputException failure) {
            return failure;
        }
    }

    @SuppressWarnings("unchecked")
    final T unwrap(Object attempted) {
        if (attempted instanceof InputException failure) {
            throw failure;
        }
        return (T) attempted;
    }
}
