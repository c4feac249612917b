package org.qalyx.frontends.excel.export;

import java.math.BigDecimal;
import java.util.List;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;

/** What a cell holds: a formula or a bare number, and whether part of the model went into it as a value. */
record Entry(String formula, boolean frozen) {
    static Entry of(String formula) {
        return new Entry(formula, false);
    }

    static Entry of(double number) {
        return of(number(number));
    }

    /** Writes a number as a formula needs it. */
    static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Adds terms, of which there may be none. */
    static String sum(List<String> terms) {
        return terms.isEmpty() ? "0" : String.join("+", terms);
    }

    void write(SheetWriter sheet, int row, int column, Style style) {
        Style shown = frozen ? style.with(Style.Look.FIXED) : style;
        if (!formula.isEmpty() && formula.chars().allMatch(c -> c == '.' || (c >= '0' && c <= '9'))) {
            sheet.number(row, column, Double.parseDouble(formula), shown);
        } else {
            sheet.formula(row, column, formula, shown);
        }
    }
}
