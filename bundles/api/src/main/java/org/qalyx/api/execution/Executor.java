package org.qalyx.api.execution;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;

/**
 * Has a run's work done elsewhere, such as on a cluster. Its only duty is to have each task passed, with its job, to a
 * Qalyx with the same bundles: to the service {@code java.util.function.BiFunction<byte[], byte[], byte[]>} that has the
 * property {@code qalyx.frontend=worker}. That service takes the job and the task, and returns the result.
 *
 * <p>The service is thread-safe, works on one core, and reads no file. It checks the bundles' hashes itself, and puts
 * faults into the result. A task gives the same result wherever and however often it is done, so it may be retried.
 */
@ConsumerType
public interface Executor extends Plugin {
    /**
     * Connects, once for a run. The command line gives {@code --master} as the text argument {@code master}.
     *
     * @throws org.qalyx.api.InputException in bounded time, if there is nothing to connect to
     */
    Connection open(Arguments arguments);
}
