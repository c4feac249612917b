package org.qalyx.frontends.excel.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;
import org.qalyx.core.workbook.WorkbookWriter;

/** What is computed once from the inputs, each in a named cell below those that it needs. */
final class CalculationSheet {
    private static final List<String> HEADINGS = List.of("Calculation", "Value", "Name in formulas", "Label");
    private static final List<Integer> WIDTHS = List.of(40, 16, 34, 50);

    private final WorkbookWriter book;
    private final Map<Step, Expression> known = new HashMap<>();
    private @Nullable SheetWriter sheet;
    private int nextRow = 3;

    CalculationSheet(WorkbookWriter book) {
        this.book = book;
    }

    Expression remember(Step step, Supplier<Expression> reference) {
        Expression found = known.get(step);
        if (found == null) {
            found = reference.get();
            known.put(step, found);
        }
        return found;
    }

    Expression add(String title, String wantedName, String label, Expression content) {
        SheetWriter open = sheet();
        int row = nextRow++;
        String name = open.define(wantedName, row, 1);
        open.text(row, 0, title, Style.PLAIN);
        open.formula(row, 1, content.text(), content.value(), content.holdsValues() ? Style.FIXED : Style.PLAIN);
        open.text(row, 2, name, Style.PLAIN);
        if (!label.isEmpty()) {
            open.text(row, 3, label, Style.PLAIN);
        }
        return content.at(name);
    }

    private SheetWriter sheet() {
        if (sheet == null) {
            sheet = book.sheet("Calculations");
            sheet.text(0, 0, "Calculations", Style.TITLE);
            sheet.text(1, 0, "Variables that do not change with time. Grey cells rest on pasted values.", Style.NOTE);
            for (int column = 0; column < HEADINGS.size(); column++) {
                sheet.text(2, column, HEADINGS.get(column), Style.HEADING);
                sheet.width(column, WIDTHS.get(column));
            }
            sheet.freeze(nextRow, 1);
        }
        return sheet;
    }
}
