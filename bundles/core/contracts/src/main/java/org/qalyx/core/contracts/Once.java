package org.qalyx.core.contracts;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes a value when a check first needs it. If that fails, it fails again for each check that asks. */
final class Once<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Once(Supplier<T> maker) {
        this.maker = maker;
    }

    /** Returns the value, if it has been made. */
    synchronized Optional<T> peek() {
        return Optional.ofNullable(value);
    }

    @Override
    public synchronized T get() {
        if (value == null) {
            value = maker.get();
        }
        return value;
    }
}
