package org.qalyx.frontends.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Table;
import org.qalyx.core.source.results.ResultJson;

/** Rounds a column's numbers alike, for reading, in the same way in every locale. */
final class Rounding {
    /** Beyond this ratio of largest to smallest, a column's numbers are of different kinds, and each is rounded alone. */
    private static final double MIXED = 1e4;

    private static final double TINY = 1e-6;
    private static final double HUGE = 1e15;

    private Rounding() {}

    static List<String> column(Table.Format format, List<@Nullable Object> cells) {
        double[] numbers = cells.stream()
                .filter(Number.class::isInstance)
                .mapToDouble(cell -> ((Number) Objects.requireNonNull(cell)).doubleValue())
                .toArray();
        DoubleFunction<String> style = style(format, numbers);
        List<String> texts = new ArrayList<>();
        for (Object cell : cells) {
            if (cell instanceof Number number) {
                texts.add(style.apply(number.doubleValue()));
            } else {
                texts.add(cell != null ? Text.safe(cell.toString()) : format == Table.Format.TEXT ? "" : "-");
            }
        }
        return texts;
    }

    private static DoubleFunction<String> style(Table.Format format, double[] numbers) {
        double largest = Arrays.stream(numbers).map(Math::abs).max().orElse(0);
        double smallest = Arrays.stream(numbers)
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        if (format == Table.Format.TEXT) {
            return Wording::number;
        }
        if (format == Table.Format.PROBABILITY) {
            int decimals = smallest >= 1e-3 ? 1 : smallest >= 1e-4 ? 2 : 3;
            return value -> percent(value, decimals);
        }
        if (largest < HUGE && Arrays.stream(numbers).allMatch(value -> value == Math.rint(value))) {
            return value -> fixed(decimal(value), 0);
        }
        if (format == Table.Format.MONEY && largest >= 1 && largest < HUGE) {
            return value -> fixed(decimal(value), largest < 10_000 || smallest < 10 ? 2 : 0);
        }
        if (largest / smallest > MIXED || smallest < TINY || largest >= HUGE) {
            return Rounding::alone;
        }
        int most = Math.max(0, Math.max((largest < 1 ? 4 : 5) - digits(largest), 3 - digits(smallest)));
        int needed = Arrays.stream(numbers)
                .mapToInt(value -> decimal(value)
                        .setScale(most, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .scale())
                .max()
                .orElse(0);
        return value -> fixed(decimal(value), Math.max(0, needed));
    }

    private static String alone(double value) {
        double size = Math.abs(value);
        if (size != 0 && (size < TINY || size >= HUGE)) {
            return decimal(value)
                    .round(new MathContext(3))
                    .stripTrailingZeros()
                    .toString()
                    .toLowerCase(Locale.ROOT);
        }
        BigDecimal rounded = decimal(value)
                .setScale(Math.max(0, 4 - digits(size)), RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return fixed(rounded, Math.max(0, rounded.scale()));
    }

    /** Never shows what is merely unlikely as impossible, nor what is likely as certain. */
    private static String percent(double share, int decimals) {
        BigDecimal step = BigDecimal.ONE.movePointLeft(decimals);
        BigDecimal rounded = decimal(share).movePointRight(2).setScale(decimals, RoundingMode.HALF_UP);
        if (share > 0 && rounded.signum() == 0) {
            return "<" + step.toPlainString() + "%";
        }
        BigDecimal all = BigDecimal.valueOf(100);
        // A sum of shares may miss 1 by rounding error alone.
        if (share < 1 - 1e-12 && rounded.compareTo(all) == 0) {
            return ">" + all.subtract(step).toPlainString() + "%";
        }
        return fixed(rounded, decimals) + "%";
    }

    private static String fixed(BigDecimal value, int decimals) {
        StringBuilder text =
                new StringBuilder(value.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = (decimals == 0 ? text.length() : text.indexOf(".")) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Returns the number of digits before the point: 2 for 14.7, and -1 for 0.04. */
    private static int digits(double size) {
        BigDecimal value = decimal(size);
        return value.precision() - value.scale();
    }

    /** Rounds from the digits that the JSON shows, so that 1.005 gives 1.01, as a reader expects. */
    private static BigDecimal decimal(double value) {
        return new BigDecimal(ResultJson.number(value));
    }
}
