package org.qalyx.core.source;

import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Wording;

/** One CODA chain file, checked against its index. Each line is an iteration and a value. */
final class CodaChain {
    private static final Pattern GAP = Pattern.compile("[ \\t]++");
    /** Fortran writes D for E, and leaves the letter out of an exponent of three digits. */
    private static final Pattern FORTRAN = Pattern.compile("([+-]?[0-9]*+\\.[0-9]*+)([+-][0-9]{3})");

    private static final String SAVE_AGAIN = "Save the index and the chains again, from one run.";
    private static final int LONGEST_QUOTED = 60;

    private final String text;
    private final String file;
    private final int[] starts;
    private final CodaIndex index;
    private final double[] iterations;

    CodaChain(String content, String file, CodaIndex index) {
        this.text = content.stripTrailing();
        this.file = file;
        this.index = index;
        starts = text.isEmpty()
                ? new int[0]
                : IntStream.range(0, text.length())
                        .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
                        .toArray();
        for (CodaIndex.Node node : index.nodes()) {
            if (node.last() > starts.length) {
                throw new InputException(
                        node.at(),
                        "'" + node.name() + "' runs to line " + node.last() + ", but " + file + " ends at line "
                                + starts.length + ".",
                        "The chain is cut short, or belongs to another index. " + SAVE_AGAIN);
            }
        }
        iterations = risingIterations(index.nodes().get(0));
    }

    /** Adds a node's draws to a column, in the form of a table's numbers. */
    void copy(CodaIndex.Node node, TextColumn into) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        for (int i = 0; i < iterations.length; i++) {
            int line = node.first() + i;
            String[] fields = fields(line);
            if (number(fields[0], line) != iterations[i]) {
                throw fault(
                        line,
                        "Draw " + (i + 1) + " of '" + node.name() + "' is from iteration " + fields[0]
                                + ", but that of '" + index.nodes().get(0).name() + "' is from iteration "
                                + Wording.number(iterations[i]) + ", so they cannot be paired.",
                        "Monitor all nodes over the same iterations, and check that " + index.file()
                                + " is from the same run.");
            }
            number(fields[1], line);
            into.add(plain(fields[1]));
        }
    }

    /** An index from a shorter run would otherwise drop the later draws of the last node. */
    void requireNoMoreDraws() {
        CodaIndex.Node last = Collections.max(index.nodes(), Comparator.comparingInt(CodaIndex.Node::last));
        int next = last.last() + 1;
        if (next <= starts.length && number(fields(next)[0], next) > iterations[iterations.length - 1]) {
            throw fault(
                    next,
                    "The draws of '" + last.name() + "' go on here, but " + index.file() + " ends them at line "
                            + last.last() + ".",
                    SAVE_AGAIN);
        }
    }

    private double[] risingIterations(CodaIndex.Node node) {
        double[] found = new double[node.length()];
        for (int i = 0; i < found.length; i++) {
            int line = node.first() + i;
            found[i] = number(fields(line)[0], line);
            if (i > 0 && found[i] <= found[i - 1]) {
                throw fault(
                        line,
                        "Iteration " + Wording.number(found[i]) + " follows iteration " + Wording.number(found[i - 1])
                                + " within the draws of '" + node.name() + "'.",
                        "The chain may belong to another index. " + SAVE_AGAIN);
            }
        }
        return found;
    }

    private String[] fields(int line) {
        int end = line < starts.length ? starts[line] : text.length();
        String[] fields = GAP.split(text.substring(starts[line - 1], end).strip(), 3);
        if (fields.length != 2) {
            throw fault(
                    line,
                    "This is not a line of a CODA chain.",
                    "Each line is an iteration and a value, as in '1001 -0.25', with no headings or empty lines.");
        }
        return fields;
    }

    private double number(String field, int line) {
        double value = CellNumbers.parse(plain(field));
        if (Double.isNaN(value)) {
            String quoted = field.length() > LONGEST_QUOTED ? field.substring(0, LONGEST_QUOTED) + "..." : field;
            throw fault(
                    line,
                    "'" + quoted + "' is not a number.",
                    "Every draw must be a finite number with a decimal point, not a comma. To do without a node, delete its line from the index.");
        }
        return value;
    }

    private static String plain(String field) {
        Matcher bare = FORTRAN.matcher(field);
        return bare.matches()
                ? bare.group(1) + "e" + bare.group(2)
                : field.replace('D', 'e').replace('d', 'e');
    }

    private InputException fault(int line, String cause, String remedy) {
        return new InputException(new Location(file, line, 1), cause, remedy);
    }
}
