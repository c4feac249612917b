package org.qalyx.frontends.excel.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;
import org.qalyx.core.workbook.WorkbookWriter;

/** Lays out the workbook, and fills the sheets that come before the tables. */
final class ResultsWorkbook {
    private static final int FIRST_ROW = 3;

    private final SheetWriter contents;
    private int entries;

    private ResultsWorkbook(SheetWriter contents) {
        this.contents = contents;
    }

    static void write(Result top, Path file, int rowsOnSheet) throws IOException {
        List<Section> sections = Section.of(top);
        try (WorkbookWriter book = new WorkbookWriter(file)) {
            SheetWriter contents = start(
                    book.sheet("Contents"), top.title(), List.of("Sheet", "Section", "Holds", "Rows"), 34, 44, 70, 10);
            ResultsWorkbook index = new ResultsWorkbook(contents);
            index.findings(book.sheet("Findings"), sections);
            index.warnings(
                    book.sheet("Warnings"), top.values().get("warnings") instanceof List<?> all ? all : top.warnings());
            index.provenance(book.sheet("Provenance"), top.values().get("provenance"));
            for (Section section : sections) {
                for (Table table : section.result().tables()) {
                    for (TableSheet part : TableSheet.split(table, rowsOnSheet)) {
                        SheetWriter sheet = book.sheet(part.name());
                        part.write(sheet, section.heading());
                        index.list(
                                sheet,
                                section.heading(),
                                part.title(),
                                part.rows().size());
                    }
                }
            }
            book.finish();
        }
    }

    private void findings(SheetWriter sheet, List<Section> sections) {
        start(sheet, "Findings", List.of("Section", "Finding"), 36, 110);
        int row = FIRST_ROW;
        for (Section section : sections) {
            for (String sentence : section.result().sentences()) {
                sheet.text(row, 0, section.heading(), Style.WRAPPED);
                sheet.text(row++, 1, sentence, Style.WRAPPED);
            }
        }
        list(sheet, "", "What was found, in words", row - FIRST_ROW);
    }

    private void warnings(SheetWriter sheet, List<?> warnings) {
        start(sheet, "Warnings", List.of("Warning"), 130);
        for (int i = 0; i < warnings.size(); i++) {
            sheet.text(FIRST_ROW + i, 0, String.valueOf(warnings.get(i)), Style.WRAPPED);
        }
        if (warnings.isEmpty()) {
            sheet.text(FIRST_ROW, 0, "There are no warnings.", Style.NOTE);
        }
        list(sheet, "", "What to check before relying on the results", warnings.size());
    }

    private void provenance(SheetWriter sheet, @Nullable Object provenance) {
        start(sheet, "Provenance", List.of("Item", "Value"), 50, 80);
        list(
                sheet,
                "",
                "The files, seed and software that gave the results",
                flatten(sheet, FIRST_ROW, "", provenance) - FIRST_ROW);
    }

    /** Returns the next free row. Values go in as text, since a seed may have more digits than a cell's number. */
    private static int flatten(SheetWriter sheet, int row, String item, @Nullable Object value) {
        int next = row;
        if (value instanceof Result nested) {
            for (Map.Entry<String, @Nullable Object> entry : nested.values().entrySet()) {
                next = flatten(sheet, next, (item.isEmpty() ? "" : item + " / ") + entry.getKey(), entry.getValue());
            }
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                next = flatten(sheet, next, item + " " + (i + 1), items.get(i));
            }
        } else if (value != null) {
            sheet.text(next, 0, item, Style.WRAPPED);
            sheet.text(next++, 1, value.toString(), Style.WRAPPED);
        }
        return next;
    }

    private void list(SheetWriter sheet, String section, String holds, int rows) {
        int row = FIRST_ROW + entries++;
        contents.link(row, 0, sheet.name(), sheet);
        contents.text(row, 1, section, Style.WRAPPED);
        contents.text(row, 2, holds, Style.WRAPPED);
        contents.number(row, 3, rows, Style.COUNT.with(Style.Look.WRAPPED));
    }

    private static SheetWriter start(SheetWriter sheet, String title, List<String> headings, int... widths) {
        sheet.text(0, 0, title, Style.TITLE);
        sheet.freeze(FIRST_ROW, 0);
        for (int column = 0; column < headings.size(); column++) {
            sheet.text(FIRST_ROW - 1, column, headings.get(column), Style.HEADING);
            sheet.width(column, widths[column]);
        }
        return sheet;
    }
}
