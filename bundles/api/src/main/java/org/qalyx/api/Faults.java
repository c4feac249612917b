package org.qalyx.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects faults, each once, so that the user sees them all together. Not thread-safe. */
public final class Faults {
    private final Set<Fault> found = new LinkedHashSet<>();

    public void add(InputException exception) {
        found.addAll(exception.faults());
    }

    /** Runs a step, and keeps its faults instead of stopping. */
    public void check(Runnable step) {
        try {
            step.run();
        } catch (InputException exception) {
            add(exception);
        }
    }

    /** Returns a step's result, or nothing if it had faults, which are kept. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException exception) {
            add(exception);
            return Optional.empty();
        }
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InputException(List.copyOf(found));
        }
    }
}
