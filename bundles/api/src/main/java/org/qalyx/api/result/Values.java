package org.qalyx.api.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps out of results what cannot be shown or stored. */
final class Values {
    private Values() {}

    static @Nullable Object checked(String name, @Nullable Object value) {
        if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
            throw new IllegalArgumentException("The result '" + name + "' is " + number);
        }
        if (value instanceof double[] numbers) {
            return checked(name, Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof Object[] items) {
            return checked(name, Arrays.asList(items));
        }
        if (value instanceof List<?> items) {
            return row(name, items);
        }
        if (value instanceof Map<?, ?> map) {
            Result nested = new Result("");
            map.forEach((key, entry) -> nested.put(String.valueOf(key), entry));
            return nested;
        }
        if (value == null
                || value instanceof Number
                || value instanceof String
                || value instanceof Boolean
                || value instanceof Result) {
            return value;
        }
        throw new IllegalArgumentException("The result '" + name + "' cannot hold a " + value.getClass());
    }

    static List<@Nullable Object> row(String name, List<?> items) {
        List<@Nullable Object> copy = new ArrayList<>(items.size());
        items.forEach(item -> copy.add(checked(name, item)));
        return Collections.unmodifiableList(copy);
    }

    static double[] finite(String name, double[] numbers) {
        for (double number : numbers) {
            checked(name, number);
        }
        return numbers.clone();
    }
}
