package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;

/** The index of a set of CODA files: which lines of every chain file hold each node. */
record CodaIndex(String file, List<Node> nodes) {
    private static final Pattern COUNT = Pattern.compile("[0-9]{1,9}");
    private static final Pattern GAP = Pattern.compile("[ \\t]++");
    private static final String FORM =
            "Each line of an index is a node with its first and last line, as in 'd[2] 1 5000'.";

    /** A node's first and last lines in a chain file, counted from 1, and its own place in the index. */
    record Node(String name, int first, int last, Location at) {
        int length() {
            return last - first + 1;
        }
    }

    static CodaIndex parse(String text, String file) {
        List<Node> nodes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            if (line.isEmpty()) {
                continue;
            }
            Node node = node(line, new Location(file, number, 1));
            if (!names.add(node.name())) {
                throw new InputException(
                        node.at(), "The node '" + node.name() + "' is listed twice.", "Keep one line.");
            }
            nodes.add(node);
        }
        if (nodes.isEmpty()) {
            throw new InputException(new Location(file, 1, 1), "The index is empty.", FORM);
        }
        requireOneLength(nodes);
        requireApart(nodes);
        return new CodaIndex(file, List.copyOf(nodes));
    }

    /** Returns the number of draws in each chain. */
    int length() {
        return nodes.get(0).length();
    }

    private static Node node(String line, Location at) {
        List<String> fields = List.of(GAP.split(line, -1));
        int size = fields.size();
        if (size < 3
                || !fields.subList(size - 2, size).stream()
                        .allMatch(field -> COUNT.matcher(field).matches())) {
            throw new InputException(
                    at,
                    "This is not a line of a CODA index.",
                    FORM + " Check that 'index' does not name a chain file.");
        }
        String name = String.join("", fields.subList(0, size - 2)).replace("\"", "");
        Node node = new Node(name, Integer.parseInt(fields.get(size - 2)), Integer.parseInt(fields.get(size - 1)), at);
        if (node.first() < 1 || node.length() < 1) {
            throw new InputException(
                    at, "'" + name + "' cannot run from line " + node.first() + " to line " + node.last() + ".", FORM);
        }
        if (name.isEmpty() || name.startsWith(".")) {
            throw new InputException(at, "'" + name + "' cannot be the name of a node.", "Start it with a letter.");
        }
        return node;
    }

    private static void requireOneLength(List<Node> nodes) {
        Node first = nodes.get(0);
        for (Node node : nodes) {
            if (node.length() != first.length()) {
                throw new InputException(
                        node.at(),
                        "'" + node.name() + "' has " + node.length() + " draws, but '" + first.name() + "' has "
                                + first.length() + ", so they cannot be paired.",
                        "Monitor all nodes over the same iterations, or delete from the index the line of a node that you do not need.");
            }
        }
    }

    private static void requireApart(List<Node> nodes) {
        List<Node> ordered =
                nodes.stream().sorted(Comparator.comparingInt(Node::first)).toList();
        for (int i = 1; i < ordered.size(); i++) {
            Node node = ordered.get(i);
            if (node.first() <= ordered.get(i - 1).last()) {
                throw new InputException(
                        node.at(),
                        "The lines of '" + node.name() + "' overlap those of '"
                                + ordered.get(i - 1).name() + "'.",
                        "Save the index and the chains again, from one run.");
            }
        }
    }
}
