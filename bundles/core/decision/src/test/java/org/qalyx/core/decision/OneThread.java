package org.qalyx.core.decision;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugins;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Context;

/** A context that lends nothing but the caller's own thread. */
final class OneThread implements Context {
    @Override
    public Plugins plugins() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Limits limits() {
        throw new UnsupportedOperationException();
    }

    @Override
    public RandomStream random() {
        throw new UnsupportedOperationException();
    }

    @Override
    public <T> List<T> inParallel(String label, int count, IntFunction<T> task) {
        return IntStream.range(0, count).mapToObj(task).toList();
    }
}
