package org.qalyx.core.shell;

/** How to carry out a run. Only the seed bears on its results. */
public record RunOptions(long seed, int threads, Progress progress) {
    public static final long DEFAULT_SEED = 1;
}
