package org.qalyx.core.source.results;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;

/** Walks nested results. */
public final class ResultTree {
    private ResultTree() {}

    /** Visits a result and then those inside it, in order, each with the keys and list positions that lead to it. */
    public static void walk(Result top, BiConsumer<List<String>, Result> visitor) {
        walk(top, List.of(), visitor);
    }

    private static void walk(@Nullable Object value, List<String> path, BiConsumer<List<String>, Result> visitor) {
        if (value instanceof Result result) {
            visitor.accept(path, result);
            result.values().forEach((key, inner) -> descend(inner, path, key, visitor));
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                descend(items.get(i), path, Integer.toString(i), visitor);
            }
        }
    }

    private static void descend(
            @Nullable Object value, List<String> path, String key, BiConsumer<List<String>, Result> visitor) {
        if (value instanceof Result || value instanceof List) {
            walk(value, Stream.concat(path.stream(), Stream.of(key)).toList(), visitor);
        }
    }
}
