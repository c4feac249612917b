package org.qalyx.api;

/** A place in a file or on the command line. Lines and columns count from 1. */
public record Location(String file, int line, int column) {
    /** The place of values that were made in code. */
    public static final Location NOWHERE = new Location("", 0, 0);

    public Location plusColumns(int columns) {
        return equals(NOWHERE) ? this : new Location(file, line, column + columns);
    }

    @Override
    public String toString() {
        return equals(NOWHERE) ? "" : file + ":" + line + ":" + column;
    }
}
