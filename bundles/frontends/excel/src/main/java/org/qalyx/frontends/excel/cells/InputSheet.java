package org.qalyx.frontends.excel.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.qalyx.core.formula.Form;
import org.qalyx.core.formula.Named;
import org.qalyx.core.formula.Node;
import org.qalyx.core.formula.Term;
import org.qalyx.core.model.TracedModel;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;
import org.qalyx.core.workbook.WorkbookWriter;

/** The parameters and the stated numbers, each in a named cell, with a note where one has lost its effect. */
final class InputSheet {
    private static final List<String> HEADINGS =
            List.of("Input", "Value", "Name in formulas", "Label", "Source", "Note");
    private static final List<Integer> WIDTHS = List.of(34, 16, 30, 40, 40, 60);
    private static final int FIRST_ROW = 3;
    private static final int VALUE = 1;
    private static final int NOTE = 5;

    final Titles titles;
    private final TracedModel model;
    private final SheetWriter sheet;
    private final Map<Named, String> cells = new LinkedHashMap<>();
    private final List<InputCell> rows = new ArrayList<>();
    private final Map<String, Set<String>> dead = new LinkedHashMap<>();

    InputSheet(TracedModel model, WorkbookWriter book) {
        this.model = model;
        titles = new Titles(model.names());
        sheet = book.sheet("Inputs");
        sheet.text(0, 0, "Inputs", Style.TITLE);
        sheet.text(
                1, 0, "Change a yellow cell and the results follow, except where its note says otherwise.", Style.NOTE);
        for (int column = 0; column < HEADINGS.size(); column++) {
            sheet.text(FIRST_ROW - 1, column, HEADINGS.get(column), Style.HEADING);
            sheet.width(column, WIDTHS.get(column));
        }
        sheet.freeze(FIRST_ROW, 1);
        Map<String, Integer> order = new HashMap<>();
        model.compiled().parameters().forEach(parameter -> order.put(parameter.name(), order.size()));
        model.names().forEach(named -> order.putIfAbsent(named.name(), order.size()));
        model.names().stream()
                .filter(named -> named.role() != Named.Role.CALCULATION)
                .sorted(Comparator.comparing(named -> order.getOrDefault(named.name(), 0)))
                .forEachOrdered(
                        named -> cells.put(named, sheet.define(titles.cell(named), FIRST_ROW + cells.size(), VALUE)));
        model.settled().forEach((term, purposes) -> purposes.forEach(what -> settle(term, what)));
    }

    /** Writes the rows, given a way to translate the formula of an input that is defined by others. */
    void fill(Function<Named, Expression> definition) {
        cells.forEach((named, cell) -> {
            Optional<Expression> defined = named.isGiven() ? Optional.empty() : Optional.of(definition.apply(named));
            write(
                    new InputCell(
                            titles.of(named),
                            cell,
                            Titles.label(named),
                            Titles.note(named, "source"),
                            model.base().value(named),
                            defined.map(Expression::text)),
                    defined.map(Expression::holdsValues).orElse(false));
        });
    }

    Optional<String> cell(Named named) {
        return Optional.ofNullable(cells.get(named));
    }

    Expression add(String name, String label, Expression content, boolean isNumber) {
        String cell = sheet.define(name, FIRST_ROW + rows.size(), VALUE);
        write(
                new InputCell(
                        name,
                        cell,
                        label,
                        "",
                        content.value(),
                        isNumber ? Optional.empty() : Optional.of(content.text())),
                content.holdsValues());
        return new Expression(cell, content.value(), content.holdsValues(), content.deadInputs());
    }

    /** Notes that a term's base-case value was used, and returns the inputs and tables that it rests on. */
    Set<String> settle(Term term, String what) {
        Set<String> names = new LinkedHashSet<>();
        for (Term part : term.reach(any -> true)) {
            if (part instanceof Named named && cells.containsKey(named)) {
                names.add(titles.of(named));
            } else if (part instanceof Node node && node.form() instanceof Form.Row row) {
                names.add(row.column().name());
            } else {
                model.column(part).ifPresent(column -> names.add(column.name()));
            }
        }
        names.forEach(name ->
                dead.computeIfAbsent(name, absent -> new LinkedHashSet<>()).add(what));
        return names;
    }

    List<InputCell> all() {
        return List.copyOf(rows);
    }

    Map<String, Set<String>> dead() {
        return Collections.unmodifiableMap(dead);
    }

    void writeNotes() {
        for (int row = 0; row < rows.size(); row++) {
            Set<String> missed = dead.get(rows.get(row).name());
            if (missed != null) {
                sheet.text(
                        FIRST_ROW + row,
                        NOTE,
                        "Changing it here does not change " + String.join("; ", missed) + ".",
                        Style.FIXED);
            }
        }
    }

    private void write(InputCell input, boolean holdsValues) {
        int row = FIRST_ROW + rows.size();
        rows.add(input);
        sheet.text(row, 0, input.name(), Style.PLAIN);
        if (input.formula().isPresent()) {
            sheet.formula(row, VALUE, input.formula().get(), input.base(), holdsValues ? Style.FIXED : Style.PLAIN);
        } else {
            sheet.number(row, VALUE, input.base(), Style.INPUT);
        }
        List<String> texts = List.of(input.cell(), input.label(), input.source());
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isEmpty()) {
                sheet.text(row, VALUE + 1 + i, texts.get(i), Style.PLAIN);
            }
        }
    }
}
