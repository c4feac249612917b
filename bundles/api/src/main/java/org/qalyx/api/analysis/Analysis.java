package org.qalyx.api.analysis;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;
import org.qalyx.api.result.Result;

/** Something to learn about a model, listed under {@code analyses}. It runs for everyone, then for each subgroup. */
@ConsumerType
public interface Analysis extends Plugin {
    Result run(Arguments arguments, AnalysisContext context);

    /** Finds the faults that can be found without running. It is called before any analysis starts. */
    default void check(Arguments arguments, Model model) {}
}
