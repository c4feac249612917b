package org.qalyx.core.source;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Watches one list or mapping for a formula or a number that YAML has split at its comma. */
final class StrayCommas {
    private static final Pattern LEADING_GROUP = Pattern.compile("(.*[^\\w.])?[1-9][0-9]{0,2}");
    private static final Pattern THOUSANDS = Pattern.compile("[0-9]{3}(\\D.*)?");

    /** Makes the error for a scalar. */
    interface Complaint {
        InputException about(ScalarEvent scalar, String cause, String remedy);
    }

    private final boolean flow;
    private final Complaint complaint;
    private @Nullable ScalarEvent previous;
    private @Nullable Supplier<InputException> suspected;
    private boolean spaced;

    StrayCommas(boolean flow, Complaint complaint) {
        this.flow = flow;
        this.complaint = complaint;
    }

    void entry(ScalarEvent key, Event value) {
        ScalarEvent before = previous;
        previous = unquoted(value);
        if (before != null && previous != null && previous.getValue().isEmpty() && touches(before, key)) {
            throw splitNumber(before, key);
        }
        checkParentheses(unquoted(key));
        checkParentheses(previous);
    }

    /** Accepts {@code [100,200]}, but not {@code [1,000]}, nor {@code [1,500, 2,500]}, whose spaces show what was meant. */
    void item(Event event) {
        ScalarEvent before = previous;
        ScalarEvent item = unquoted(event);
        previous = item;
        checkParentheses(item);
        if (before == null || item == null) {
            return;
        }
        if (touches(before, item)
                && LEADING_GROUP.matcher(before.getValue()).matches()
                && THOUSANDS.matcher(item.getValue()).matches()) {
            if (item.getValue().startsWith("0")) {
                throw splitNumber(before, item);
            }
            suspected = () -> splitNumber(before, item);
        }
        spaced |= gap(before, item) > 1
                && before.getEndMark().getLine() == item.getStartMark().getLine();
        if (spaced && suspected != null) {
            throw suspected.get();
        }
    }

    private @Nullable ScalarEvent unquoted(Event event) {
        return flow && event instanceof ScalarEvent scalar && scalar.isPlain() ? scalar : null;
    }

    private void checkParentheses(@Nullable ScalarEvent scalar) {
        if (scalar != null
                && scalar.getValue()
                                .chars()
                                .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                                .sum()
                        > 0) {
            throw complaint.about(
                    scalar,
                    "'" + scalar.getValue() + "' has an unclosed parenthesis: inside {} or [], a comma ends the value.",
                    "A formula with a comma needs quotes there, as in {cost: \"min(a, b)\"}. If it has no comma, close the parenthesis.");
        }
    }

    private InputException splitNumber(ScalarEvent before, ScalarEvent after) {
        return complaint.about(
                before,
                "'" + before.getValue() + "," + after.getValue()
                        + "' is read as two entries: inside {} or [], a comma ends the value.",
                "Write numbers without commas, as 1000 or 0.5. A text with a comma needs quotes; separate entries need a space after the comma.");
    }

    private static boolean touches(ScalarEvent before, ScalarEvent after) {
        return gap(before, after) == 1
                && isDigit(before.getValue(), before.getValue().length() - 1)
                && isDigit(after.getValue(), 0);
    }

    private static int gap(ScalarEvent before, ScalarEvent after) {
        return after.getStartMark().getIndex() - before.getEndMark().getIndex();
    }

    private static boolean isDigit(String text, int index) {
        return !text.isEmpty() && Character.isDigit(text.charAt(index));
    }
}
