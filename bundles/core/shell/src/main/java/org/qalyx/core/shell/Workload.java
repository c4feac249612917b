package org.qalyx.core.shell;

import java.util.List;
import org.qalyx.api.analysis.Draws;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/**
 * Draws to be evaluated for some of a model's subgroups.
 *
 * @param drawsBefore how many precede these, when a worker has only some; messages count them in
 */
record Workload(
        CompiledModel model,
        List<Subgroup> subgroups,
        Draws draws,
        boolean baseCase,
        boolean tracing,
        int drawsBefore) {
    Circumstances circumstances(Subgroup subgroup, int strategy, int firstDraw) {
        return new Circumstances(model, subgroup, strategy, drawsBefore + firstDraw, baseCase);
    }
}
