package org.qalyx.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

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

    /** Writes a time in years, without the digits that come from looking just inside a span. */
    public static String time(double years) {
        return number(Math.rint(years * 1e6) / 1e6);
    }

    /** Counts insertions, deletions, changes and swaps of neighbours, in any letter case. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                boolean swap =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                edits[i][j] = Math.min(
                        Math.min(change, swap ? edits[i - 2][j - 2] + 1 : change),
                        Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
            }
        }
        return edits[a.length()][b.length()];
    }
}
