package org.qalyx.core.source;

import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Location;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.ScalarEvent;

/** YAML from a file or from an option, which turns the parser's positions into places that the user can find. */
final class YamlText {
    private final String text;
    private final Location start;
    private final boolean isFile;
    private int @Nullable [] codePoints;

    private YamlText(String text, Location start, boolean isFile) {
        this.text = text;
        this.start = start;
        this.isFile = isFile;
    }

    static YamlText ofFile(String text, String name) {
        boolean json = name.toLowerCase(Locale.ROOT).endsWith(".json");
        return new YamlText(json ? jsonAsYaml(text) : text, new Location(name, 1, 1), true);
    }

    /** Rewrites the two things that JSON allows and the YAML parser does not: tabs between values, and escaped slashes. */
    private static String jsonAsYaml(String json) {
        return json.replace('\t', ' ').replaceAll("(\\\\\\\\)|\\\\(/)", "$1$2");
    }

    static YamlText ofOption(String text, Location start) {
        return new YamlText(text, start, false);
    }

    String text() {
        return text;
    }

    Location start() {
        return start;
    }

    Location at(Mark mark) {
        return isFile
                ? new Location(start.file(), mark.getLine() + 1, mark.getColumn() + 1)
                : start.plusColumns(mark.getIndex());
    }

    /** Returns the place of a code point, counted from the start. It takes time in proportion to the text. */
    Location at(int index) {
        return isFile
                ? Encodings.endOf(text.substring(0, text.offsetByCodePoints(0, index)), start.file())
                : start.plusColumns(index);
    }

    /** Returns the code point at an index, or -1 past the end. */
    int character(int index) {
        if (codePoints == null) {
            codePoints = text.codePoints().toArray();
        }
        return index < codePoints.length ? codePoints[index] : -1;
    }

    /** Finds a scalar's first character, past any anchor, tag, quote or block header. */
    Location firstCharacter(ScalarEvent scalar) {
        Mark mark = scalar.getStartMark();
        boolean quoted = scalar.isDQuoted() || scalar.isSQuoted();
        if (scalar.getAnchor() == null && scalar.getTag() == null && (quoted || scalar.isPlain())) {
            return at(mark).plusColumns(quoted ? 1 : 0);
        }
        int end = scalar.getEndMark().getIndex();
        int index = mark.getIndex();
        while (index < end && (character(index) == '&' || character(index) == '!')) {
            index = skip(skip(index, end, c -> c > ' '), end, c -> c <= ' ');
        }
        if (quoted) {
            index++;
        } else if (!scalar.isPlain()) {
            index = skip(skip(index, end, c -> c != '\n'), end, c -> c <= ' ');
        }
        Location place = at(mark);
        for (int i = mark.getIndex(); i < index; i++) {
            place = isFile && character(i) == '\n'
                    ? new Location(place.file(), place.line() + 1, 1)
                    : place.plusColumns(1);
        }
        return place;
    }

    private int skip(int from, int end, IntPredicate skipped) {
        int index = from;
        while (index < end && skipped.test(character(index))) {
            index++;
        }
        return index;
    }
}
