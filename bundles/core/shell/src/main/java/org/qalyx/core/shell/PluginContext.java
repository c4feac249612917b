package org.qalyx.core.shell;

import java.util.List;
import java.util.function.IntFunction;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Context;

/** What the shell lends to one analysis or tool. */
class PluginContext implements Context {
    private final Session session;
    private final String name;

    PluginContext(Session session, String name) {
        this.session = session;
        this.name = name;
    }

    @Override
    public Plugins plugins() {
        return session.plugins();
    }

    @Override
    public Limits limits() {
        return session.limits();
    }

    @Override
    public RandomStream random() {
        return session.random("analyses").fork(name);
    }

    @Override
    public <T> List<T> inParallel(String label, int count, IntFunction<T> task) {
        return session.workers().map(label, count, task);
    }
}
