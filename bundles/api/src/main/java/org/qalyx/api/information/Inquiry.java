package org.qalyx.api.information;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;

/** The decision for which information is being valued. */
@ProviderType
public interface Inquiry {
    /** Returns the draws of the probabilistic analysis, with their results. */
    Simulation simulation();

    /** Returns the model behind the draws, or nothing if they come from another tool. */
    Optional<Model> model();

    /** Returns the rising thresholds at which values are wanted. The decision's own is among them. */
    List<Double> thresholds();

    /** Tells whether a column of the draws takes only a few values, which regressions treat as a factor. */
    boolean isDiscrete(String parameter);

    Context context();
}
