package org.qalyx.core.source;

import java.util.regex.Pattern;

/** One cell as a reader found it. The text of a number is plain, with a decimal point. */
record Cell(Kind kind, String text) {
    static final Cell EMPTY = new Cell(Kind.TEXT, "");
    private static final Pattern ERROR =
            Pattern.compile("#(?:\\p{Lu}[\\p{Lu}/_0¡¿ ]*+[!?]|¡\\p{Lu}[\\p{Lu}/0]*+!|¿\\p{Lu}++\\?|N/[ABD]|NV|#++)");
    private static final int LONGEST_QUOTED = 60;

    /** A number is one that a workbook stores as such, so that no decimal mark applies to it. */
    enum Kind {
        TEXT,
        NUMBER,
        ERROR
    }

    /** Makes a cell of typed text, which may spell a number or a spreadsheet's error. */
    static Cell text(String typed) {
        String text = Spelling.trim(typed);
        return new Cell(text.startsWith("#") && ERROR.matcher(text).matches() ? Kind.ERROR : Kind.TEXT, text);
    }

    static Cell number(double value) {
        if (!Double.isFinite(value)) {
            return error("#NUM!");
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return new Cell(Kind.NUMBER, whole ? Long.toString((long) value) : Double.toString(value));
    }

    /** Makes a cell that has no usable value; the code is such as {@code #DIV/0!}. */
    static Cell error(String code) {
        return new Cell(Kind.ERROR, code);
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    /** Tells whether the cell is a number under either decimal mark. */
    boolean isNumber() {
        return kind == Kind.NUMBER || CellNumbers.isNumber(text);
    }

    String quoted() {
        return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "'";
    }
}
