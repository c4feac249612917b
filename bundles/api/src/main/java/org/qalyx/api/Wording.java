package org.qalyx.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Phrases that error messages share. */
public final class Wording {
    private static final int MOST_LISTED = 30;
    private static final int LONGEST_COMPARED = 200;

    private Wording() {}

    /** Returns the remedy for an unknown name: the nearest known one, if one is near, and the list of all. */
    public static String suggest(String unknown, Collection<String> known) {
        if (known.isEmpty()) {
            return "None is defined.";
        }
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return nearest(unknown, known)
                        .map(name -> "Did you mean '" + name + "'? ")
                        .orElse("") + "Choose from: " + listed + (known.size() > MOST_LISTED ? ", ..." : ".");
    }

    /** Returns the known name that a slip of the keyboard would most likely have turned into the unknown one. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        if (unknown.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        return known.stream()
                .filter(name -> name.length() <= LONGEST_COMPARED)
                .min(Comparator.comparingInt(name -> distance(unknown, name)))
                .filter(name -> distance(unknown, name) <= Math.max(1, (unknown.length() + 2) / 3));
    }

    /** Writes a number to at most ten significant digits, the same in every locale and on every JDK. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinity" : "-infinity";
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(10)).stripTrailingZeros();
        double size = Math.abs(value);
        return size < 1e15 && (size >= 1e-6 || size == 0) ? rounded.toPlainString() : rounded.toString();
    }

    private static int distance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                boolean same = first.regionMatches(true, i - 1, second, j - 1, 1);
                int best = Math.min(diagonal + (same ? 0 : 1), Math.min(row[j], row[j - 1]) + 1);
                diagonal = row[j];
                row[j] = best;
            }
        }
        return row[row.length - 1];
    }
}
