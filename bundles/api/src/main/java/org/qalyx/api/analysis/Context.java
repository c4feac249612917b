package org.qalyx.api.analysis;

import java.util.List;
import java.util.function.IntFunction;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.RandomStream;

/** What the shell lends to an analysis or a tool for the length of one run. */
@ProviderType
public interface Context {
    Plugins plugins();

    Limits limits();

    /** Returns a stream that depends only on the run's seed and the name of the analysis. */
    RandomStream random();

    /**
     * Runs tasks 0 to count - 1 on the run's threads, showing progress under the label, and returns their results in
     * order. A task may evaluate a model or call this again; such work stays on the task's thread.
     */
    <T> List<T> inParallel(String label, int count, IntFunction<T> task);
}
