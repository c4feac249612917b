package org.qalyx.frontends.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Measures, wraps and disarms text for a terminal. */
final class Text {
    /** Control characters, and those that reverse the direction of what follows. */
    private static final Pattern STEERING =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    private static final Set<Character.UnicodeScript> WIDE = EnumSet.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA);

    private Text() {}

    static String safe(String text) {
        return STEERING.matcher(text.replace('\n', ' ').replace('\t', ' ')).replaceAll("?");
    }

    /** Returns the number of columns that the text takes. */
    static int width(String text) {
        return text.codePoints().map(Text::width).sum();
    }

    static String padRight(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    static String padLeft(String text, int width) {
        return " ".repeat(Math.max(0, width - width(text))) + text;
    }

    static int longestWord(String text) {
        return Arrays.stream(text.split(" ", -1)).mapToInt(Text::width).max().orElse(0);
    }

    /** Breaks text at spaces; a word that is too long stays whole. */
    static List<String> wrap(String text, int width) {
        if (width(text) <= width) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.strip().split(" +", -1)) {
            if (!line.isEmpty() && width(line) + 1 + width(word) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    private static int width(int codePoint) {
        if (codePoint < 0x300) {
            return 1;
        }
        int type = Character.getType(codePoint);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return WIDE.contains(Character.UnicodeScript.of(codePoint)) ? 2 : 1;
    }
}
