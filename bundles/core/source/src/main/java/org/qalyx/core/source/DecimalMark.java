package org.qalyx.core.source;

import java.util.Optional;

/**
 * The decimal mark of a whole file.
 *
 * @param doubtful the marks that cannot be trusted in a cell such as 1,234, which is a number either way
 */
record DecimalMark(char mark, String doubtful) {
    static final DecimalMark POINT = new DecimalMark('.', "");

    /** Returns the number as programs write it, or the empty text. */
    String plain(Cell cell) {
        return switch (cell.kind()) {
            case NUMBER -> cell.text();
            case TEXT -> CellNumbers.plain(cell.text(), mark);
            case ERROR -> "";
        };
    }

    boolean isAmbiguous(Cell cell) {
        for (int i = 0; i < doubtful.length(); i++) {
            if (cell.kind() == Cell.Kind.TEXT && cell.text().indexOf(doubtful.charAt(i)) >= 0) {
                return reads(cell.text(), '.') && reads(cell.text(), ',');
            }
        }
        return false;
    }

    private static boolean reads(String text, char mark) {
        char other = mark == '.' ? ',' : '.';
        if (CellNumbers.isPlain(text, other)) {
            // The common case needs no pattern: the other mark can only group three digits.
            int at = text.indexOf(other);
            if (at >= 0) {
                int start = text.charAt(0) == '-' || text.charAt(0) == '+' ? 1 : 0;
                return text.length() - at == ",000".length()
                        && at > start
                        && at - start <= "000".length()
                        && text.charAt(start) != '0'
                        && text.indexOf('e') < 0
                        && text.indexOf('E') < 0;
            }
        }
        return !CellNumbers.plain(text, mark).isEmpty();
    }

    /** Counts the cells that are numbers under one mark only. */
    static final class Evidence {
        private long points;
        private long commas;
        private String eitherWay = "";

        void add(Cell cell) {
            String text = cell.text();
            if (cell.kind() != Cell.Kind.TEXT || (text.indexOf('.') < 0 && text.indexOf(',') < 0)) {
                return;
            }
            boolean point = reads(text, '.');
            boolean comma = reads(text, ',');
            // Nobody writes pounds or dollars with the sign in front, a decimal comma and three decimals.
            if (point && (!comma || (text.indexOf(',') > 0 && (text.charAt(0) == '£' || text.charAt(0) == '$')))) {
                points++;
            } else if (comma && !point) {
                commas++;
            } else if (point && eitherWay.isEmpty() && text.indexOf('.') >= 0) {
                eitherWay = text;
            }
        }

        /** Decides by the majority, but guesses no cell in a file that shows both marks or neither. */
        DecimalMark decide(char separator) {
            if (commas > points) {
                return new DecimalMark(',', points > 0 ? ".," : separator == ',' ? "." : "");
            }
            boolean settled = points > 0 && commas == 0;
            return new DecimalMark('.', settled ? "" : separator == ';' ? ".," : ",");
        }

        /** Returns a cell such as 1.234 that is given a decimal point, where the file's form suggests otherwise or nothing. */
        Optional<String> assumed(char separator, int columns) {
            boolean unproved = points + commas == 0 && separator != ';' && (separator != ',' || columns == 1);
            boolean unusual = points > 0 && commas == 0 && separator == ';';
            return Optional.of(eitherWay).filter(cell -> !cell.isEmpty() && (unproved || unusual));
        }
    }
}
