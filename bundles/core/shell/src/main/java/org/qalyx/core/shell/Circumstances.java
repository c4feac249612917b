package org.qalyx.core.shell;

import java.util.StringJoiner;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/** Says in which strategy, subgroup and draw something went wrong. */
record Circumstances(CompiledModel model, Subgroup subgroup, int strategy, int firstDraw, boolean baseCase) {
    Circumstances under(int otherStrategy) {
        return new Circumstances(model, subgroup, otherStrategy, firstDraw, baseCase);
    }

    /** Describes a lane, with the given moment, which may be empty. */
    String describe(int lane, String moment) {
        StringJoiner parts = new StringJoiner(", ");
        parts.add("strategy " + model.strategies().get(strategy));
        if (!subgroup.name().isEmpty()) {
            parts.add("subgroup " + subgroup.name());
        }
        if (!moment.isEmpty()) {
            parts.add(moment);
        }
        return parts.add(baseCase ? "base case" : "draw " + (firstDraw + lane + 1))
                .toString();
    }
}
