package org.qalyx.core.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Wording;

/** Reads keys typed as bands, such as "under 5", 65-74 and 85+, into the values at which they start. */
final class Bands {
    private static final String NUMBER = "([0-9]{1,15}(?:[.,][0-9]{1,2})?)";
    private static final Pattern UNITS = Pattern.compile("\\b(?:aged?)|(?:years?|yrs?|y)\\b(?: old)?|\\p{Z}");
    private static final Pattern CLOSED = Pattern.compile(NUMBER + "(?:[-‐‑–—−]|to)(<|under)?" + NUMBER);
    private static final Pattern BELOW = Pattern.compile("(?:(<|under|lessthan|below)|<=|≤|upto)" + NUMBER);
    private static final Pattern FROM =
            Pattern.compile("(?:>=|≥)" + NUMBER + "|" + NUMBER + "(?:\\+|plus|(?:and|or|&)(?:over|above|older|more))");
    private static final Pattern ABOVE = Pattern.compile("(?:>|over|above)" + NUMBER);
    private static final Pattern SINGLE = Pattern.compile(NUMBER);
    private static final Pattern DATE = Pattern.compile(
            "(?i).*(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec).*|[0-9]++[-/.][0-9]++[-/.][0-9].*");
    private static final String FORMS = "Write bands as <1, 1-4, 5-14 and 85+, from the lowest to the highest.";

    /** How a band ends: 65-74 may mean up to 74 or up to 75, and only the next band tells. */
    private enum End {
        EITHER,
        BEFORE,
        WITH,
        OPEN
    }

    private record Band(BigDecimal from, BigDecimal to, End end, boolean above) {
        /** Returns the next value after the end, counted in the last digit that is written. */
        BigDecimal after() {
            return to.add(to.ulp());
        }
    }

    private final DataTable table;
    private final String column;
    private final List<String> typed;

    Bands(DataTable table, String column) {
        this.table = table;
        this.column = column;
        this.typed = table.texts(column);
    }

    boolean arePresent() {
        return typed.stream()
                .anyMatch(key -> !SINGLE.matcher(key).matches() && parse(key).isPresent());
    }

    double[] starts(Consumer<String> notes) {
        List<Band> bands = IntStream.range(0, typed.size()).mapToObj(this::band).toList();
        long touching = IntStream.range(1, bands.size())
                .filter(row -> bands.get(row - 1).end() == End.EITHER
                        && bands.get(row - 1).to().compareTo(bands.get(row).from()) == 0)
                .count();
        boolean endsExcluded = 2 * touching
                > bands.subList(0, bands.size() - 1).stream()
                        .filter(band -> band.end() == End.EITHER)
                        .count();
        double[] starts = new double[bands.size()];
        starts[0] = bands.get(0).from().doubleValue();
        for (int row = 1; row < starts.length; row++) {
            Band before = bands.get(row - 1);
            Band band = bands.get(row);
            BigDecimal due = before.end() == End.BEFORE || (before.end() == End.EITHER && endsExcluded)
                    ? before.to()
                    : before.after();
            int order = before.end() == End.OPEN ? -1 : band.from().compareTo(band.above() ? before.to() : due);
            if (order != 0) {
                throw table.fault(
                        row,
                        column,
                        "'" + typed.get(row - 1) + "' and '" + typed.get(row) + "' "
                                + (order > 0 ? "leave a gap." : "overlap, or are out of order."),
                        "Start each band where the one above it ends. " + FORMS);
            }
            starts[row] = due.doubleValue();
        }
        int last = bands.size() - 1;
        if (bands.get(last).end() != End.OPEN) {
            notes.accept("The last band of " + table.name() + ", '" + typed.get(last)
                    + "', also serves for every higher key. If that is right, write it as "
                    + Wording.number(starts[last]) + "+; if not, add bands.");
        }
        return starts;
    }

    private Band band(int row) {
        String key = typed.get(row);
        Band band = parse(key)
                .orElseThrow(() -> table.fault(
                        row,
                        column,
                        key.isEmpty() ? "The cell is empty, but a band is needed." : "'" + key + "' is not a band.",
                        DATE.matcher(key).matches()
                                ? "A spreadsheet may have turned a band such as 1-4 into a date. Format the column as text, and type it again."
                                : FORMS));
        if (band.from().compareTo(band.to()) > 0) {
            throw table.fault(row, column, "The band '" + key + "' ends before it starts.", FORMS);
        }
        return band;
    }

    private static Optional<Band> parse(String key) {
        String text = UNITS.matcher(key.toLowerCase(Locale.ROOT)).replaceAll("");
        return match(CLOSED, text)
                .map(band -> new Band(
                        number(band.group(1)),
                        number(band.group(3)),
                        band.start(2) < 0 ? End.EITHER : End.BEFORE,
                        false))
                .or(() -> match(BELOW, text)
                        .map(band -> new Band(
                                BigDecimal.ZERO,
                                number(band.group(2)),
                                band.start(1) < 0 ? End.WITH : End.BEFORE,
                                false)))
                .or(() -> match(FROM, text).map(band -> at(band.group(band.start(1) < 0 ? 2 : 1), End.OPEN, false)))
                .or(() -> match(ABOVE, text).map(band -> at(band.group(1), End.OPEN, true)))
                .or(() -> match(SINGLE, text).map(band -> at(band.group(1), End.WITH, false)));
    }

    private static Optional<Matcher> match(Pattern form, String text) {
        return Optional.of(form.matcher(text)).filter(Matcher::matches);
    }

    private static Band at(String text, End end, boolean above) {
        return new Band(number(text), number(text), end, above);
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text.replace(',', '.'));
    }
}
