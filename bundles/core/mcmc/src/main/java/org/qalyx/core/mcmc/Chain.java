package org.qalyx.core.mcmc;

import org.qalyx.api.RandomStream;

/** The state of one Markov chain. It is used by one thread. */
public interface Chain {
    /** Makes the chains of a run, on several threads at once. */
    @FunctionalInterface
    interface Starter {
        /** Makes a chain that takes all its random numbers from the stream. Start it far out, or R-hat proves little. */
        Chain start(RandomStream random);
    }

    /** Updates every unknown once. A chain may tune itself only while it is warming up. */
    void step(boolean warmingUp);

    /** Writes the values to keep, one for each name of the run. It is called after each step past the warm-up. */
    void record(double[] into);
}
