package org.qalyx.core.formula;

import java.util.List;

/** A formula as written. Offsets count characters from its start. */
public sealed interface Syntax {
    int offset();

    /** Tells whether this is made of numbers and operators alone. */
    default boolean isPlain() {
        return this instanceof Literal
                || (this instanceof Binary binary
                        && binary.left().isPlain()
                        && binary.right().isPlain());
    }

    /** A number; one written with a unit of time is in years. */
    record Literal(double value, int offset) implements Syntax {}

    /** A name, perhaps with components after dots. */
    record Name(String text, int offset) implements Syntax {}

    /** A function applied to arguments. */
    record Call(String function, List<Syntax> arguments, int offset) implements Syntax {}

    /** {@code name = value} among the arguments of a call. */
    record Assignment(String name, Syntax value, int offset) implements Syntax {}

    /** An operator between two operands. */
    record Binary(Operator operator, Syntax left, Syntax right, int offset) implements Syntax {}
}
