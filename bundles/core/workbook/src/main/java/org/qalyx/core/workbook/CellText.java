package org.qalyx.core.workbook;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fits text to what a cell can hold, and shows every change that this takes. */
final class CellText {
    private static final int LENGTH = 32_767;
    private static final Pattern UNWRITABLE =
            Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]");
    private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private CellText() {}

    static String stored(String text) {
        String shown = UNWRITABLE
                .matcher(text)
                .replaceAll(found ->
                        String.format(Locale.ROOT, "[U+%04X]", found.group().codePointAt(0)));
        if (shown.length() > LENGTH) {
            String notice = " [cut here: a cell cannot hold all " + shown.length() + " characters]";
            shown = start(shown, LENGTH - notice.length()) + notice;
        }
        return LIKE_AN_ESCAPE.matcher(shown).replaceAll("_x005F_").replace("\r", "_x000D_");
    }

    /** Undoes the format's escapes, in which {@code _x000D_} is a carriage return. */
    static String read(String stored) {
        return !stored.contains("_x")
                ? stored
                : ESCAPE.matcher(stored)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** Returns at most so many characters, without parting a surrogate pair. */
    static String start(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
    }
}
