package org.qalyx.api;

import java.util.Map;
import java.util.Objects;

/** The site's limits on input, by their names in {@code config/limits.properties}. */
public final class Limits {
    private final Map<String, Long> values;

    public Limits(Map<String, Long> values) {
        this.values = Map.copyOf(values);
    }

    public long get(String name) {
        return Objects.requireNonNull(values.get(name), () -> "There is no limit named " + name);
    }

    /** Refuses an amount beyond a limit, and says how to raise it. */
    public void require(String name, double amount, Setting at) {
        if (amount > get(name)) {
            throw at.fault(
                    "The limit '" + name + "' is " + get(name) + ", and this needs " + Wording.number(amount) + ".",
                    "Use fewer, or raise the limit in config/limits.properties.");
        }
    }
}
