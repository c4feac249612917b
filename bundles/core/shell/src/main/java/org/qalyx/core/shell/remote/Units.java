package org.qalyx.core.shell.remote;

/**
 * Equal pieces of work whose bounds depend on the model alone, so that their grouping into tasks changes no result.
 *
 * @param steps the rough effort of each, where a step is one state of a cohort in one cycle
 * @param numbers how many travel for each, there and back
 */
public record Units(long count, double steps, double numbers, Description description) {
    /** Less than this is done sooner than it is sent. */
    private static final double FEWEST_STEPS = 5e5;

    /** Writes what a worker needs for some consecutive units. */
    @FunctionalInterface
    public interface Description {
        void write(WireWriter task, long first, int count);
    }

    public boolean worthSending() {
        return count > 1 && count * steps >= FEWEST_STEPS;
    }
}
