package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ConsumerType;

/** An engine that finds expected values exactly, for many draws side by side. */
@ConsumerType
public interface CohortEngine extends Engine {
    /** Evaluates every draw of a block. A draw's result must not depend on the others in the block. */
    void evaluate(Block block, Recorder recorder);

    /** Returns roughly how many numbers {@link #evaluate} holds for each draw, from which the shell sizes blocks. */
    default long workingSize() {
        return states().size();
    }
}
