package org.qalyx.core.shell;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Context;

/** What the shell lends to one analysis, tool or estimate. */
class PluginContext implements Context {
    private final Plugins plugins;
    private final Limits limits;
    private final Workers workers;
    private final Supplier<RandomStream> random;

    PluginContext(Session session, String name) {
        this(
                session.plugins(),
                session.limits(),
                session.workers(),
                () -> session.random("analyses").fork(name));
    }

    PluginContext(Plugins plugins, Limits limits, Workers workers, Supplier<RandomStream> random) {
        this.plugins = plugins;
        this.limits = limits;
        this.workers = workers;
        this.random = random;
    }

    @Override
    public Plugins plugins() {
        return plugins;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public RandomStream random() {
        return random.get();
    }

    @Override
    public <T> List<T> inParallel(String label, int count, IntFunction<T> task) {
        return workers.map(label, count, task);
    }
}
