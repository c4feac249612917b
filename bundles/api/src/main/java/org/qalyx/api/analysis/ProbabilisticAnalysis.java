package org.qalyx.api.analysis;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;

/** An analysis whose draws the others share. The first in a model supplies {@link AnalysisContext#simulation}. */
@ConsumerType
public interface ProbabilisticAnalysis extends Analysis {
    /** Draws the parameters and evaluates the model. It is called for the whole population, and for any variant. */
    Simulation simulate(Arguments arguments, Model model);
}
