package org.qalyx.api.execution;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** An executor's link to its workers. It is used by one thread at a time, and closed when the run ends. */
@ConsumerType
public interface Connection extends AutoCloseable {
    /** Returns how many tasks can be under way at once: at least 1. It may change during a run. */
    int parallelism();

    /**
     * Has every task done, and returns the results in the order of the tasks. Successive calls often pass the same job,
     * as the same array, which may be large. No array may be changed.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, which cancels the tasks
     * @throws org.qalyx.api.InputException if the workers are lost
     */
    List<byte[]> run(byte[] job, List<byte[]> tasks);

    @Override
    void close();
}
