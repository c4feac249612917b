package org.qalyx.api.analysis;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;

/** An analysis whose draws the others share. The first in a model supplies {@link AnalysisContext#simulation}. */
@ConsumerType
public interface ProbabilisticAnalysis extends Analysis {
    /** Draws the parameters and evaluates the model. It is called for the whole population. */
    Simulation simulate(Arguments arguments, Model model);

    /**
     * Does the same for a variant, on the draws of the original. Override this if the draws depend on more than each
     * parameter's name.
     *
     * @param main gives the simulation of the original, running it if need be
     */
    default Simulation simulateVariant(Arguments arguments, Model variant, Model original, Supplier<Simulation> main) {
        return simulate(arguments, variant);
    }
}
