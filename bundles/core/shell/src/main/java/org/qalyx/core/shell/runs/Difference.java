package org.qalyx.core.shell.runs;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;

/** A place where two trees differ. A side that lacks the place holds null, and the change says which. */
record Difference(
        List<String> keys,
        Change change,
        @Nullable Object a,
        @Nullable Object b) {
    /** What became of a value on the way from the first tree to the second. */
    enum Change {
        CHANGED,
        ADDED,
        REMOVED
    }

    private static final int LONGEST_SHOWN = 70;

    /** Compares maps by key and lists by position; anything else must be equal, which for doubles is bit for bit. */
    static List<Difference> between(@Nullable Object a, @Nullable Object b) {
        List<Difference> found = new ArrayList<>();
        compare(new ArrayList<>(), a, b, found);
        return found;
    }

    private static void compare(List<String> keys, @Nullable Object a, @Nullable Object b, List<Difference> found) {
        if (Objects.equals(a, b)) {
            return;
        }
        if (!(a instanceof Map && b instanceof Map) && !(a instanceof List && b instanceof List)) {
            found.add(new Difference(List.copyOf(keys), Change.CHANGED, a, b));
            return;
        }
        Map<String, @Nullable Object> first = Trees.entries(a);
        Map<String, @Nullable Object> second = Trees.entries(b);
        Set<String> all = new LinkedHashSet<>(first.keySet());
        all.addAll(second.keySet());
        for (String key : all) {
            keys.add(key);
            if (first.containsKey(key) && second.containsKey(key)) {
                compare(keys, first.get(key), second.get(key), found);
            } else {
                found.add(new Difference(
                        List.copyOf(keys),
                        first.containsKey(key) ? Change.REMOVED : Change.ADDED,
                        first.get(key),
                        second.get(key)));
            }
            keys.remove(keys.size() - 1);
        }
    }

    String path() {
        return String.join(".", keys);
    }

    /** Returns the second number less the first. */
    @Nullable
    Double amount() {
        return a instanceof Number x && b instanceof Number y && Double.isFinite(y.doubleValue() - x.doubleValue())
                ? y.doubleValue() - x.doubleValue()
                : null;
    }

    /** Returns the gap as a share of the larger of the two numbers. */
    @Nullable
    Double relative() {
        if (a instanceof Number x && b instanceof Number y) {
            double larger = Math.max(Math.abs(x.doubleValue()), Math.abs(y.doubleValue()));
            return larger == 0 ? 0 : Math.abs(y.doubleValue() / larger - x.doubleValue() / larger);
        }
        return null;
    }

    Result describe() {
        Result result = new Result("")
                .put("path", path())
                .put("change", change.name().toLowerCase(Locale.ROOT))
                .put("a", a)
                .put("b", b);
        return amount() == null ? result : result.put("difference", amount()).put("relative", relative());
    }

    Object shownA() {
        return change == Change.ADDED ? "(absent)" : shown(a);
    }

    Object shownB() {
        return change == Change.REMOVED ? "(absent)" : shown(b);
    }

    private static Object shown(@Nullable Object value) {
        if (value instanceof Number) {
            return value;
        }
        String text = value == null ? "(none)" : Trees.inline(value);
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }
}
