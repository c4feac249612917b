package org.qalyx.api.analysis;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The model under analysis, for everyone or for one subgroup. */
@ProviderType
public interface AnalysisContext extends Context {
    Model model();

    /** Returns the name of the subgroup, or nothing for the whole population. */
    Optional<String> subgroup();

    /** Returns the base case, as a simulation of one draw. */
    Simulation baseCase();

    /** Tells whether the model lists a {@link ProbabilisticAnalysis}. */
    boolean hasSimulation();

    /**
     * Returns the shared draws and their results; a {@link ProbabilisticAnalysis} gets its own.
     *
     * @throws InputException if the model lists no probabilistic analysis
     */
    Simulation simulation();

    /**
     * Runs that probabilistic analysis on a variant of the model. Parameters that they share take the same draws.
     *
     * @throws InputException if the model lists none
     */
    Simulation simulate(Model variant);
}
