package org.qalyx.frontends.authoring;

/** The ways to name a data file or to write a table out. */
final class TableShapes {
    static final Keys READING = Keys.NONE
            .value("sheet", "The sheet of a workbook.")
            .value("range", "The cells to read, such as B3:F40.")
            .value("encoding", "The encoding of a text file, such as windows-1252.")
            .value("separator", "What stands between the cells of a text file.")
            .value("decimal", "The decimal mark.")
            .value("header_row", "The number of the row that names the columns.");

    private static final String FILE = "A data file, relative to this one.";

    private TableShapes() {}

    /** What a plug-in takes as a table: a name, a file with options, or CODA files. */
    static Shape data() {
        return Shape.valueOr(Keys.NONE
                .value("file", FILE)
                .plus(READING)
                .value("index", "A CODA index file.")
                .key("chains", Shape.list(Shape.VALUE), "The CODA files of the chains.")
                .closed());
    }

    static Shape table() {
        return Keys.NONE
                .key("file", Shape.ref("data"), FILE)
                .plus(READING)
                .key("columns", Shape.list(Shape.VALUE), "The names of the columns; the first holds the keys.")
                .key("rows", Shape.list(Shape.ANY), "The rows, each a list with a value for each column.")
                .option(
                        "match",
                        "Which row lookup takes: the last whose key is not above the argument, the one with that key, or the line between two.",
                        "band",
                        "exact",
                        "linear")
                .closed();
    }
}
