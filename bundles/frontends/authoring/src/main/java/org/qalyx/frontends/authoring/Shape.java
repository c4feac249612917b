package org.qalyx.frontends.authoring;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.result.Result;

/** One node of a JSON Schema (draft-07). Immutable. */
final class Shape {
    static final Shape ANY = new Shape(Map.of());

    /** The model reader takes every single value as text, so a name may look like a number, and a number be a formula. */
    static final Shape VALUE = ANY.with("type", List.of("string", "number", "boolean"));

    private final Map<String, Object> keywords;

    private Shape(Map<String, Object> keywords) {
        this.keywords = keywords;
    }

    static Shape ref(String definition) {
        return ANY.with("$ref", "#/definitions/" + definition);
    }

    static Shape choice(String... words) {
        return choice(List.of(words));
    }

    /** One of some words; those that YAML reads as a number or a boolean are accepted in that form too. */
    static Shape choice(List<String> words) {
        List<Object> values = new ArrayList<>();
        for (String word : words) {
            if (word.equals("true") || word.equals("false")) {
                values.add(Boolean.valueOf(word));
            } else if (word.matches("-?\\d+(\\.\\d+)?")) {
                values.add(new BigDecimal(word));
            }
            values.add(word);
        }
        return values.isEmpty()
                ? ANY.with("not", ANY)
                : ANY.with("enum", values.stream().distinct().toList());
    }

    /** A mapping whose keys the user chooses. Nothing at all counts as an empty mapping. */
    static Shape named(Shape entry) {
        return ANY.with("type", List.of("object", "null")).with("additionalProperties", entry);
    }

    /** A list, in which a lone item needs no brackets. */
    static Shape list(Shape item) {
        return when(ANY.with("type", List.of("array", "null")), ANY.with("items", item), item);
    }

    static Shape valueOr(Shape mapping) {
        return when(ANY.with("type", "object"), mapping, VALUE);
    }

    static Shape having(String key) {
        return ANY.with("type", "object").requiring(List.of(key));
    }

    static Shape having(String key, String word) {
        return having(key).with("properties", Map.of(key, choice(word)));
    }

    /** Conditions, unlike alternatives, let an editor report the one fault rather than every form that did not match. */
    static Shape when(Shape condition, Shape then) {
        return ANY.with("if", condition).with("then", then);
    }

    static Shape when(Shape condition, Shape then, Shape otherwise) {
        return when(condition, then).with("else", otherwise);
    }

    Shape requiring(List<String> keys) {
        return keys.isEmpty() ? this : with("required", keys);
    }

    Shape and(List<Shape> others) {
        return others.isEmpty() ? this : with("allOf", others);
    }

    Shape about(String description) {
        return with("description", description);
    }

    Shape with(String keyword, Object value) {
        // Draft-07 ignores whatever stands beside a reference.
        Map<String, Object> more =
                new LinkedHashMap<>(keywords.containsKey("$ref") ? Map.of("allOf", List.of(this)) : keywords);
        more.put(keyword, value);
        return new Shape(more);
    }

    Result toResult() {
        Result result = new Result("");
        keywords.forEach((keyword, value) -> result.put(keyword, plain(value)));
        return result;
    }

    private static Object plain(Object value) {
        if (value instanceof Shape shape) {
            return shape.toResult();
        }
        if (value instanceof Map<?, ?> map) {
            Result result = new Result("");
            map.forEach((key, entry) -> result.put(key.toString(), plain(entry)));
            return result;
        }
        return value instanceof List<?> items ? items.stream().map(Shape::plain).toList() : value;
    }
}
