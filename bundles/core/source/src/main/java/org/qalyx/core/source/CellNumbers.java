package org.qalyx.core.source;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the number in a table's cell. This is the one place that knows how numbers may be written there. */
final class CellNumbers {
    private static final String CURRENCY =
            "(?:(?:US|CA|AU|NZ|HK|[ACRS])?\\$|[\\p{Sc}&&[^¢]]|EUR|GBP|USD|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|JPY|CNY|kr\\.?|zł|Kč)";
    private static final Pattern DRESSED = Pattern.compile("(?<open>\\( *+)?(?<sign>[+-] *+)?(?<before>" + CURRENCY
            + " *+)?(?<inner>[(+-])?(?<digits>[0-9.,](?:[0-9.,']|[ ](?=[0-9]))*+)"
            + "(?:[eE](?<power>[+-]?[0-9]{1,9}))?(?<shut>\\))? *+(?<after>%|" + CURRENCY + ")? *+(?<close>\\))?");
    private static final Pattern WITH_POINT = digits('.', ',');
    private static final Pattern WITH_COMMA = digits(',', '.');
    private static final Pattern SPACE = Pattern.compile("\\p{Z}");
    private static final int LONGEST = 400;

    private CellNumbers() {}

    /** Returns a number that is written as programs write it, or else NaN. */
    static double parse(String cell) {
        return isPlain(cell, '.') ? finite(cell) : Double.NaN;
    }

    /** Returns the number, or NaN if the cell holds no finite one under this decimal mark. */
    static double parse(String cell, char mark) {
        String plain = plain(cell, mark);
        return plain.isEmpty() ? Double.NaN : finite(plain);
    }

    static boolean isNumber(String cell) {
        return !plain(cell, '.').isEmpty() || !plain(cell, ',').isEmpty();
    }

    /** Respells a number as programs write it; a cell that is none gives the empty text. */
    static String plain(String cell, char mark) {
        if (isPlain(cell, mark)) {
            return cell.replace(mark, '.');
        }
        if (cell.length() > LONGEST || !hasDigit(cell)) {
            return "";
        }
        Matcher parts = DRESSED.matcher(SPACE.matcher(cell)
                .replaceAll(" ")
                .replace('−', '-')
                .replace('–', '-')
                .replace('‑', '-')
                .replace('’', '\''));
        return parts.matches()
                        && (mark == '.' ? WITH_POINT : WITH_COMMA)
                                .matcher(parts.group("digits"))
                                .matches()
                ? undressed(parts, mark)
                : "";
    }

    /** The quick test that nearly every cell passes: a sign, digits, one mark and a power of ten. */
    static boolean isPlain(String cell, char mark) {
        int start = afterSign(cell, 0);
        int end = afterDigits(cell, start);
        int digits = end - start;
        if (end < cell.length() && cell.charAt(end) == mark) {
            start = end + 1;
            end = afterDigits(cell, start);
            digits += end - start;
        }
        if (end < cell.length() && (cell.charAt(end) == 'e' || cell.charAt(end) == 'E')) {
            start = afterSign(cell, end + 1);
            end = afterDigits(cell, start);
            return digits > 0 && end > start && end == cell.length();
        }
        return digits > 0 && end == cell.length();
    }

    private static String undressed(Matcher parts, char mark) {
        String signs = Objects.toString(parts.group("open"), "").strip()
                + Objects.toString(parts.group("sign"), "").strip()
                + Objects.toString(parts.group("inner"), "");
        int closed = (parts.start("shut") < 0 ? 0 : 1) + (parts.start("close") < 0 ? 0 : 1);
        boolean twoUnits = parts.start("before") >= 0 && parts.start("after") >= 0;
        if (signs.length() > 1 || closed != (signs.equals("(") ? 1 : 0) || twoUnits) {
            return "";
        }
        StringBuilder plain = new StringBuilder(signs.isEmpty() || signs.equals("+") ? "" : "-");
        parts.group("digits")
                .chars()
                .filter(c -> c == mark || Character.isDigit(c))
                .forEach(c -> plain.append(c == mark ? '.' : (char) c));
        // Moving the point makes 3.5% the very same number as 0.035, which dividing by 100 does not.
        int power = (parts.start("power") < 0 ? 0 : Integer.parseInt(parts.group("power")))
                - ("%".equals(parts.group("after")) ? 2 : 0);
        return power == 0 ? plain.toString() : plain + "e" + power;
    }

    /** Groups are of three digits with one kind of separator, or Indian: 12,34,567. */
    private static Pattern digits(char mark, char other) {
        String indian = mark == '.' ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "";
        return Pattern.compile("(?:[0-9]+|[1-9][0-9]{0,2}([ '" + other + "])[0-9]{3}(?:\\1[0-9]{3})*" + indian + ")(?:["
                + mark + "][0-9]*)?|[" + mark + "][0-9]+");
    }

    private static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (afterDigits(cell, i) > i) {
                return true;
            }
        }
        return false;
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int start) {
        int end = start;
        while (end < cell.length() && cell.charAt(end) >= '0' && cell.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static double finite(String plain) {
        double value = Double.parseDouble(plain);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
