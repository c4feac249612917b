package org.qalyx.core.workbook;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns any text into names that Excel accepts, each given once whatever its letter case. */
final class Names {
    private static final int SHEET_LENGTH = 31;
    private static final int CELL_LENGTH = 255;
    private static final Pattern NOT_IN_SHEET = Pattern.compile("[\\[\\]:*?/\\\\'\"<>&\\p{C}\\p{Z}]+");
    private static final Pattern RESERVED = Pattern.compile(
            "(?i)[A-Z]{1,3}\\d+|R\\d*(C\\d*)?|[RC]\\d+.*|RC\\d+.*|C|TRUE|FALSE|_xl.*|Print_Area|Print_Titles");

    // Excel keeps the sheet name History for itself.
    private final Set<String> sheets = new HashSet<>(Set.of("history"));
    private final Set<String> cells = new HashSet<>();

    String sheet(String wanted) {
        String safe = NOT_IN_SHEET
                .matcher(wanted)
                .replaceAll(" ")
                .replaceAll("(?i)_(x\\p{XDigit}{4}_)", " $1")
                .strip();
        return unique(safe.isEmpty() ? "Sheet" : safe, SHEET_LENGTH, " ", sheets);
    }

    String cell(String wanted) {
        String safe = wanted.replaceAll("[^A-Za-z0-9_]+", "_").replaceAll("(?i)_(x\\p{XDigit}{4}_)", "$1");
        boolean refused = safe.isEmpty()
                || Character.isDigit(safe.charAt(0))
                || RESERVED.matcher(safe).matches();
        return unique(refused ? "n_" + safe : safe, CELL_LENGTH, "_", cells);
    }

    private static String unique(String name, int length, String joint, Set<String> taken) {
        for (int copy = 1; ; copy++) {
            String ending = copy == 1 ? "" : joint + copy;
            String candidate = CellText.start(name, length - ending.length()).strip() + ending;
            if (taken.add(candidate.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT))) {
                return candidate;
            }
        }
    }
}
