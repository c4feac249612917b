package org.qalyx.core.mcmc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Context;

/** A context whose tasks run in order, or backwards on many threads. */
record Threads(boolean many) implements Context {
    @Override
    public Plugins plugins() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Limits limits() {
        return new Limits(Map.of("mcmc_chains", 64L, "mcmc_steps", 1_000_000L, "mcmc_values", 500_000L));
    }

    @Override
    public RandomStream random() {
        return RandomStream.seeded(1);
    }

    @Override
    public <T> List<T> inParallel(String label, int count, IntFunction<T> task) {
        if (!many) {
            return IntStream.range(0, count).mapToObj(task).toList();
        }
        List<T> results = new ArrayList<>(IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> task.apply(count - 1 - i))
                .toList());
        Collections.reverse(results);
        return results;
    }

    Posterior run(int iterations, Chain.Starter starter, String... names) {
        return new Mcmc(4, 1000, iterations, Setting.of(Map.of())).run(this, random(), List.of(names), starter);
    }
}
