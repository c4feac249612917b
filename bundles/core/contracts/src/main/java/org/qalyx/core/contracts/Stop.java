package org.qalyx.core.contracts;

import java.util.Arrays;
import java.util.Locale;
import org.qalyx.api.Wording;

/** Ends one check early, with its verdict. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Finding.Verdict verdict;

    private Stop(Finding.Verdict verdict, String detail) {
        super(detail, null, false, false);
        this.verdict = verdict;
    }

    static Stop notChecked(String reason) {
        return new Stop(Finding.Verdict.NOT_CHECKED, reason);
    }

    /** Fails the check unless the condition holds. Each %s in the message takes one of the values. */
    static void require(boolean holds, String message, Object... values) {
        if (!holds) {
            Object[] shown = Arrays.stream(values)
                    .map(value -> value instanceof Double number ? Wording.number(number) : value)
                    .toArray();
            throw new Stop(Finding.Verdict.FAILED, String.format(Locale.ROOT, message, shown));
        }
    }

    static void requireFinite(double[] numbers, String what) {
        for (double number : numbers) {
            require(Double.isFinite(number), "%s must be finite, but one is %s.", what, number);
        }
    }

    static boolean near(double first, double second, double relative, double absolute) {
        double gap = Math.abs(first - second);
        return first == second || (Double.isFinite(gap) && gap <= absolute + relative * Math.abs(second));
    }
}
