package org.qalyx.core.decision;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Context;

/** One pass over the draws, which can be made ahead of its use, beside others. */
final class Pass<T> {
    private final Supplier<T> work;
    private volatile @Nullable T found;

    Pass(Supplier<T> work) {
        this.work = work;
    }

    static void makeAll(Context context, Pass<?>... passes) {
        context.inParallel("Summarising", passes.length, index -> passes[index].get());
    }

    T get() {
        if (found == null) {
            found = work.get();
        }
        return Objects.requireNonNull(found);
    }
}
