package org.qalyx.core.shell;

import java.util.Optional;
import org.qalyx.api.Setting;

/**
 * How to carry out a run. Only the seed bears on its results.
 *
 * @param executor where a model's large evaluations go, if not to local threads: a mapping of the executor's name, under
 *     {@code executor}, and its arguments
 */
public record RunOptions(long seed, int threads, Progress progress, Optional<Setting> executor) {
    public static final long DEFAULT_SEED = 1;

    public RunOptions(long seed, int threads, Progress progress) {
        this(seed, threads, progress, Optional.empty());
    }

    public RunOptions on(Setting chosen) {
        return new RunOptions(seed, threads, progress, Optional.of(chosen));
    }
}
