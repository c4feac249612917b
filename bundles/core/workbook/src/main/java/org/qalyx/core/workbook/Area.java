package org.qalyx.core.workbook;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A block of cells, with its last row and column included. Rows and columns count from 0. */
public record Area(int top, int left, int bottom, int right) {
    static final Area ALL = new Area(0, 0, Addresses.ROWS - 1, Addresses.COLUMNS - 1);
    private static final Pattern CORNER = Pattern.compile("(?:\\$?([A-Z]{1,3}))?(?:\\$?([1-9]\\d{0,6}))?");

    /** Reads {@code B3}, {@code B3:D9}, {@code B3:D}, {@code B:D} or {@code 3:9}, with or without dollar signs. */
    static Optional<Area> parse(String text) {
        String[] corners = text.strip().toUpperCase(Locale.ROOT).split("\\s*:\\s*", -1);
        Matcher first = CORNER.matcher(corners[0]);
        Matcher last = CORNER.matcher(corners[corners.length - 1]);
        if (corners.length > 2 || !first.matches() || !last.matches()) {
            return Optional.empty();
        }
        if (corners[0].isEmpty()
                || corners[corners.length - 1].isEmpty()
                || (corners.length == 1 && (first.group(1) == null || first.group(2) == null))) {
            return Optional.empty();
        }
        int top = first.group(2) == null ? 0 : Integer.parseInt(first.group(2)) - 1;
        int bottom = last.group(2) == null ? ALL.bottom : Integer.parseInt(last.group(2)) - 1;
        int left = first.group(1) == null ? 0 : column(first.group(1));
        int right = last.group(1) == null ? ALL.right : column(last.group(1));
        return Optional.of(new Area(
                        Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right)))
                .filter(area -> ALL.contains(area.bottom, area.right));
    }

    /** Returns the column of an address such as {@code AB12}. */
    static int column(String address) {
        int number = 0;
        for (int i = 0; i < Math.min(4, address.length()) && address.charAt(i) >= 'A'; i++) {
            number = number * 26 + address.charAt(i) - 'A' + 1;
        }
        return number - 1;
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    boolean meets(Area other) {
        return top <= other.bottom && other.top <= bottom && left <= other.right && other.left <= right;
    }

    @Override
    public String toString() {
        return Addresses.cell(top, left) + ":" + Addresses.cell(bottom, right);
    }
}
