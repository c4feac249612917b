package org.qalyx.core.model;

import java.util.OptionalDouble;
import java.util.Set;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.formula.Attribute;
import org.qalyx.core.formula.Breaks;
import org.qalyx.core.formula.Constant;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Varies;

/** A node of the graph, as model types hold it. */
public record BoundFormula(Node node, Breaks breaks, Setting source) implements Formula {
    BoundFormula(Node node, Setting source) {
        this(node, new Breaks(node), source);
    }

    @Override
    public boolean dependsOn(Clock clock) {
        return node.varies(clock == Clock.MODEL ? Varies.WITH_TIME : Varies.WITH_STATE_TIME);
    }

    @Override
    public Set<String> attributes() {
        return Attribute.namesBehind(node);
    }

    @Override
    public OptionalDouble constant() {
        return node instanceof Constant fixed ? OptionalDouble.of(fixed.value()) : OptionalDouble.empty();
    }
}
