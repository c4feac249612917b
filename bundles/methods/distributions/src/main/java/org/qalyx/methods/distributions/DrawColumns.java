package org.qalyx.methods.distributions;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Chooses and names the columns of a table of draws. */
final class DrawColumns {
    static final String CHAIN = ".chain";
    /** The columns that say where a draw came from, as R's posterior package names them. */
    private static final Set<String> BOOKKEEPING = Set.of(CHAIN, ".iteration", ".draw");

    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]++([eE][-+]?\\d++)?");

    private final Arguments arguments;
    private final DataTable table;
    private final List<String> available;

    DrawColumns(Arguments arguments) {
        this.arguments = arguments;
        this.table = arguments.table("file");
        this.available = table.columns().stream()
                .filter(column -> !BOOKKEEPING.contains(column) && holdsNumbers(column))
                .toList();
    }

    /** Returns each component's column, in the order of the file. */
    Map<String, String> byComponent() {
        if (available.isEmpty() || table.rows() == 0) {
            throw DrawsFamily.SETS.fault(
                    arguments,
                    "file",
                    "finds no numbers in " + table.name() + ".",
                    "Give a row of names, and then one row of numbers for each draw.");
        }
        Map<String, String> renamed = renamed();
        Set<String> selected = selected();
        Map<String, String> columns = new LinkedHashMap<>();
        for (String column : available) {
            if (!selected.contains(column) && !renamed.containsKey(column)) {
                continue;
            }
            String name = renamed.getOrDefault(column, ComponentNames.usable(column));
            String other = columns.put(name, column);
            if (other != null) {
                throw table.fault(
                        -1,
                        column,
                        "'" + other + "' and '" + column + "' would both be named '" + name + "'.",
                        "Give one of them another name, as in rename: {new_name: '" + column + "'}.");
            }
        }
        if (columns.isEmpty()) {
            throw arguments.fault(
                    "select", "Nothing is selected.", "List a node, or remove 'select' to take them all.");
        }
        return columns;
    }

    private Set<String> selected() {
        if (!arguments.has("select")) {
            return Set.copyOf(available);
        }
        Set<String> selected = new HashSet<>();
        for (String wanted : arguments.texts("select")) {
            List<String> found = Stream.concat(
                            matches(wanted).stream(),
                            available.stream().filter(column -> column.startsWith(wanted + "[")))
                    .toList();
            if (found.isEmpty()) {
                throw unknown(arguments.setting("select"), wanted);
            }
            selected.addAll(found);
        }
        return selected;
    }

    /** Returns the new names, by column. */
    private Map<String, String> renamed() {
        Map<String, String> renamed = new HashMap<>();
        if (!arguments.has("rename")) {
            return renamed;
        }
        arguments.namedTexts("rename").forEach((name, old) -> {
            Setting at = arguments.setting("rename").find(name).orElse(arguments.source());
            if (!ComponentNames.usable(name).equals(name)) {
                throw at.keyFault(
                        "A formula cannot use the name '" + name + "'.",
                        "Put the new name first, in letters, digits and underscores, as in {effect: 'd[2]'}.");
            }
            List<String> found = old.size() == 1 ? matches(old.get(0)) : List.of();
            if (found.size() != 1) {
                throw unknown(at, String.join(", ", old));
            }
            if (renamed.put(found.get(0), name) != null) {
                throw at.fault("'" + found.get(0) + "' is renamed twice.", "Keep one of its names.");
            }
        });
        return renamed;
    }

    private List<String> matches(String wanted) {
        return available.contains(wanted)
                ? List.of(wanted)
                : available.stream()
                        .filter(column -> ComponentNames.usable(column).equals(wanted))
                        .toList();
    }

    private InputException unknown(Setting at, String wanted) {
        return at.fault(
                "'" + wanted + "' is not one node or column of numbers in " + table.name() + ".",
                Wording.suggest(wanted, available));
    }

    /** A column of numbers with a few cells such as NA counts, so that they are reported and it does not just vanish. */
    private boolean holdsNumbers(String column) {
        return table.isNumeric(column)
                || 2
                                * table.texts(column).stream()
                                        .filter(cell -> NUMBER.matcher(cell).matches())
                                        .count()
                        >= table.rows();
    }
}
