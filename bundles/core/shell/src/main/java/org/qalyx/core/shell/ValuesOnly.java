package org.qalyx.core.shell;

import java.util.Collection;
import org.qalyx.api.result.Result;

/** Copies results without what is shown to people, who need not read the only subgroup's results twice. */
final class ValuesOnly {
    private ValuesOnly() {}

    static Result of(Result result, Collection<String> keys) {
        Result copy = new Result("");
        for (String key : keys) {
            Object value = result.values().get(key);
            copy.put(
                    key,
                    value instanceof Result nested ? of(nested, nested.values().keySet()) : value);
        }
        return copy;
    }
}
