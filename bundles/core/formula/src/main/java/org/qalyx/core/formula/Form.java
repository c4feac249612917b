package org.qalyx.core.formula;

import java.util.List;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.survival.Curve;

/** How a node is made from others, for writing it in another language. */
public sealed interface Form {
    /** Something that only the engine can compute. */
    record Opaque() implements Form {}

    /** The time on a clock. */
    record Time(Clock clock) implements Form {}

    /** The cycle in which a time falls: floor(time / length + slack) + 1. */
    record Cycle(Node time, double length, double slack) implements Form {}

    /** An operator between two numbers. */
    record Binary(Operator operator, Node left, Node right) implements Form {}

    /** A choice that reads only the side chosen. */
    record Either(Node condition, Node whenTrue, Node whenFalse) implements Form {}

    /** A plug-in's function. */
    record Call(FormulaFunction function, List<Node> arguments) implements Form {}

    /** A value from a table. */
    record Row(KeyedColumn column, Node key) implements Form {}

    /** H(to) - H(from). */
    record Rise(Recipe<Curve> curve, Node from, Node to) implements Form {}

    /** The probability of the event, or of none, given a rise in the cumulative hazard. */
    record Probability(Node rise, boolean ofEvent) implements Form {}
}
