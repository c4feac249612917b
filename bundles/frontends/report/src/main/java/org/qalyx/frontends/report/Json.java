package org.qalyx.frontends.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes compact JSON that cannot end the script element that holds it. Numbers are for drawing, and are rounded. */
final class Json {
    private static final MathContext DRAWN = new MathContext(9);

    private Json() {}

    static String of(Object value) {
        if (value instanceof Map<?, ?> fields) {
            // Sorted, as the order of Map.of differs between runs.
            return fields.entrySet().stream()
                    .map(field -> of(field.getKey()) + ":" + of(field.getValue()))
                    .sorted()
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Json::of).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof double[] numbers) {
            return of(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof Double number) {
            BigDecimal rounded = new BigDecimal(number).round(DRAWN).stripTrailingZeros();
            return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
        }
        return value instanceof Integer || value instanceof Boolean ? value.toString() : quoted(value.toString());
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        text.chars().forEach(letter -> {
            if (letter < ' ' || "\"\\<>&".indexOf(letter) >= 0) {
                json.append(String.format(Locale.ROOT, "\\u%04x", letter));
            } else {
                json.append((char) letter);
            }
        });
        return json.append('"').toString();
    }
}
