package org.qalyx.core.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Recipe;
import org.qalyx.core.formula.Term;
import org.qalyx.core.numerics.TimeUnits;

/** How a curve is made from others, for writing it in another language. A curve may have no such form. */
public sealed interface CurveForm {
    /** A family with stated arguments. */
    record Family(SurvivalFamily family, Map<String, Term> arguments) implements CurveForm {}

    /** A curve whose own time is in another unit. */
    record InUnit(Recipe<Curve> base, TimeUnits unit) implements CurveForm {}

    /** H(t / ratio). */
    record Stretched(Recipe<Curve> base, Node ratio) implements CurveForm {}

    /** A constant ratio times H. */
    record Proportional(Recipe<Curve> base, Node ratio) implements CurveForm {}

    /** The sum of the hazards of one or more curves. */
    record Sum(List<Recipe<Curve>> parts) implements CurveForm {}

    /** A mixed population; the part without a share has the rest. */
    record Mixture(List<Recipe<Curve>> parts, List<Optional<Node>> shares) implements CurveForm {}

    /** One of two curves. */
    record Either(Node condition, Recipe<Curve> whenTrue, Recipe<Curve> whenFalse) implements CurveForm {}

    /** One of several curves, counted from 1. */
    record Chosen(Node choice, List<Recipe<Curve>> curves) implements CurveForm {}
}
