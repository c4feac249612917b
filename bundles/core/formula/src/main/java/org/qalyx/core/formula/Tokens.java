package org.qalyx.core.formula;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into numbers, words and symbols, one at a time. */
final class Tokens {
    enum Kind {
        NUMBER,
        WORD,
        SYMBOL,
        END
    }

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*+");
    private static final List<String> PAIRS = List.of("<=", ">=", "==", "!=", "<>", "**", "&&", "||");

    private final String source;
    private Kind kind = Kind.END;
    private String text = "";
    private int start;

    Tokens(String source) {
        this.source = source;
        advance();
    }

    Kind kind() {
        return kind;
    }

    String text() {
        return text;
    }

    int offset() {
        return start;
    }

    boolean take(String wanted) {
        boolean found = text.equals(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    void advance() {
        start += text.length();
        while (start < source.length() && isBlank(source.charAt(start))) {
            start++;
        }
        if (start == source.length()) {
            kind = Kind.END;
            text = "";
        } else if (!match(NUMBER, Kind.NUMBER) && !match(WORD, Kind.WORD)) {
            kind = Kind.SYMBOL;
            text = PAIRS.stream()
                    .filter(pair -> source.startsWith(pair, start))
                    .findFirst()
                    .orElse(Character.toString(source.codePointAt(start)));
        }
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private boolean match(Pattern pattern, Kind matched) {
        Matcher matcher = pattern.matcher(source).region(start, source.length());
        if (!matcher.lookingAt()) {
            return false;
        }
        kind = matched;
        text = matcher.group();
        return true;
    }
}
