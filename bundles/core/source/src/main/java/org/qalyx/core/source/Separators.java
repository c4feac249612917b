package org.qalyx.core.source;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Finds what separates the cells of a text file. */
final class Separators {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern PADDING = Pattern.compile("(?<=[,;])\t");
    private static final Pattern OTHERS = Pattern.compile("[\t;|]");
    private static final int CHARACTERS_SEARCHED = 1_000_000;

    private Separators() {}

    /** Takes the mark that most lines have. A comma inside a number does not count. */
    static char detect(String text) {
        String start = QUOTED.matcher(text.substring(0, Math.min(text.length(), CHARACTERS_SEARCHED)))
                .replaceAll("0");
        List<String> lines = start.lines()
                .filter(line -> !line.isBlank())
                .limit(HeaderFinder.ROWS_SEARCHED)
                .map(line -> PADDING.matcher(line).replaceAll(""))
                .toList();
        if (isOneColumnWithCommas(lines)) {
            return ';';
        }
        char best = ',';
        long most = lines.stream().filter(Separators::hasSeparatingComma).count();
        for (char mark : new char[] {'|', ';', '\t'}) {
            long count = lines.stream().filter(line -> line.indexOf(mark) >= 0).count();
            if (count > 0 && count >= most) {
                best = mark;
                most = count;
            }
        }
        return best;
    }

    private static boolean hasSeparatingComma(String line) {
        String[] cells = OTHERS.split(line, -1);
        return Arrays.stream(cells)
                .anyMatch(cell ->
                        cell.contains(",") && (cells.length == 1 || !CellNumbers.isNumber(Spelling.trim(cell))));
    }

    private static boolean isOneColumnWithCommas(List<String> lines) {
        return lines.stream().anyMatch(line -> line.contains(","))
                && !lines.get(0).contains(",")
                && !lines.get(0).contains("\t")
                && lines.stream().skip(1).allMatch(line -> CellNumbers.isNumber(Spelling.trim(line)));
    }
}
