package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qalyx.api.DataTable;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Selects rows by a mapping from columns to values, or by a condition such as {@code arm == a and age >= 65}. */
final class RowFilter {
    private static final String QUOTED = "\"[^\"]*+\"|'[^']*+'";
    private static final Pattern JOINT = Pattern.compile(QUOTED + "|\\s(and|or)\\s", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPARISON =
            Pattern.compile("(" + QUOTED + "|[^=!<>]++)\\s*+(==|!=|<=|>=|=|<|>)\\s*+(" + QUOTED + "|[^=!<>&|]++)");

    private record Comparison(String column, String operator, List<String> values) {}

    private final DataTable table;
    private final Setting where;

    private RowFilter(DataTable table, Setting where) {
        this.table = table;
        this.where = where;
    }

    static DataTable apply(DataTable table, Setting where) {
        RowFilter filter = new RowFilter(table, where);
        BitSet kept = new BitSet();
        for (List<Comparison> alternative : where.isMapping() ? List.of(filter.mapping()) : filter.condition()) {
            int[] rows = IntStream.range(0, table.rows()).toArray();
            for (Comparison comparison : alternative) {
                rows = filter.narrow(rows, comparison);
            }
            Arrays.stream(rows).forEach(kept::set);
        }
        if (kept.isEmpty()) {
            throw where.fault("No row of '" + table.name() + "' is left by 'where'.", "Loosen the condition.");
        }
        return table.select(kept.stream().toArray());
    }

    private List<Comparison> mapping() {
        List<Comparison> all = new ArrayList<>();
        where.entries()
                .forEach((column, values) -> all.add(new Comparison(
                        column, "==", values.items().stream().map(Setting::text).toList())));
        return all;
    }

    /** Returns the alternatives, each a list of comparisons that must all hold. */
    private List<List<Comparison>> condition() {
        String text = where.text();
        List<List<Comparison>> alternatives = new ArrayList<>();
        List<Comparison> current = new ArrayList<>();
        int from = 0;
        Matcher joint = JOINT.matcher(text);
        while (joint.find()) {
            if (joint.group(1) != null) {
                current.add(comparison(text.substring(from, joint.start())));
                from = joint.end();
                if (joint.group(1).equalsIgnoreCase("or")) {
                    alternatives.add(current);
                    current = new ArrayList<>();
                }
            }
        }
        current.add(comparison(text.substring(from)));
        alternatives.add(current);
        return alternatives;
    }

    private Comparison comparison(String text) {
        Matcher parts = COMPARISON.matcher(text.strip());
        if (!parts.matches()) {
            throw where.fault(
                    "'" + text.strip() + "' is not a comparison of a column with a value.",
                    "Write a condition such as arm == control and age >= 65, without brackets.");
        }
        return new Comparison(unquoted(parts.group(1)), parts.group(2), List.of(unquoted(parts.group(3))));
    }

    private static String unquoted(String word) {
        String text = word.strip();
        return text.matches(QUOTED) ? text.substring(1, text.length() - 1) : text;
    }

    private int[] narrow(int[] rows, Comparison comparison) {
        if (!table.has(comparison.column())) {
            throw where.fault(
                    "The table '" + table.name() + "' has no column '" + comparison.column() + "'.",
                    Wording.suggest(comparison.column(), table.columns()));
        }
        boolean ordered =
                comparison.operator().startsWith("<") || comparison.operator().startsWith(">");
        IntPredicate holds = ordered ? order(rows, comparison) : equality(rows, comparison);
        return IntStream.range(0, rows.length).filter(holds).map(i -> rows[i]).toArray();
    }

    private IntPredicate equality(int[] rows, Comparison comparison) {
        List<String> cells = Cells.canonical(table, comparison.column());
        Set<String> present = new LinkedHashSet<>(cells);
        List<String> values = comparison.values().stream().map(Cells::canonical).toList();
        for (String value : values) {
            // A misspelt value would otherwise keep or lose rows unnoticed.
            if (!present.contains(value) && !Cells.isMissing(value)) {
                throw where.fault(
                        "No row has '" + value + "' in the column '" + comparison.column() + "'.",
                        Wording.suggest(value, present)
                                + (value.chars().allMatch(c -> c < 128)
                                        ? ""
                                        : " If the file's letters look wrong, name its code page with 'encoding'."));
            }
        }
        boolean wanted = !comparison.operator().equals("!=");
        return i -> values.contains(cells.get(rows[i])) == wanted;
    }

    private IntPredicate order(int[] rows, Comparison comparison) {
        String value = comparison.values().get(0);
        if (!Cells.isNumber(value)) {
            throw where.fault("'" + value + "' is not a number.", "Compare texts with == or != only.");
        }
        double limit = Double.parseDouble(value);
        double[] numbers = table.select(rows).numbers(comparison.column());
        boolean below = comparison.operator().startsWith("<");
        boolean inclusive = comparison.operator().endsWith("=");
        return i -> numbers[i] == limit ? inclusive : (numbers[i] < limit) == below;
    }
}
