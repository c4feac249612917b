package org.qalyx.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.qalyx.api.result.Result;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** An exported workbook, recalculated by Apache POI. Expected values come from {@code run}, which shares no arithmetic with it. */
final class Exported {
    final Workbook book;
    final Run report;
    private final Path model;
    private final List<String> overrides;
    private final FormulaEvaluator evaluator;

    Exported(Path model, String... overrides) {
        this.model = model;
        this.overrides = new ArrayList<>(List.of(overrides));
        this.overrides.add("analyses=");
        Path file = Harness.file("").resolveSibling("model.xlsx");
        report = new Run(Harness.shell().export(Harness.request(model, overrides), file, false));
        try (InputStream in = Files.newInputStream(file)) {
            book = new XSSFWorkbook(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        evaluator = book.getCreationHelper().createFormulaEvaluator();
    }

    /** Types a number into a named cell. */
    Exported type(String name, double value) {
        assertNotNull(book.getName(name), name);
        CellReference at =
                new CellReference(book.getName(name).getRefersToFormula().replaceAll(":[$A-Z0-9]+$", ""));
        Cell cell = book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
        cell.setBlank();
        cell.setCellValue(value);
        evaluator.clearAllCachedResultValues();
        return this;
    }

    /** Changes an input both here and in the model that {@link #assertMatchesRun} runs. */
    Exported change(String name, double value, String path) {
        overrides.add(path + "=" + value);
        return type(name, value);
    }

    /** Returns what stands beside a label on the results sheet. */
    Object beside(String label) {
        for (Row row : book.getSheet("Results")) {
            if (label.equals(value(row.getCell(0)))) {
                return value(row.getCell(1));
            }
        }
        throw new AssertionError("No row is labelled " + label);
    }

    Exported assertAgrees() {
        assertMatchesRun();
        assertEquals("yes", beside("Agrees with Qalyx"));
        return this;
    }

    void assertMatchesRun() {
        Result run =
                Harness.run(model, overrides.toArray(String[]::new)).report().result();
        int compared = 0;
        for (Row row : book.getSheet("Results")) {
            if (row.getLastCellNum() == 6 && row.getCell(3).getCellType() == CellType.FORMULA) {
                String group = (String) value(row.getCell(0));
                Result base = (group.equals("Everyone") ? run : run.at("subgroups", group)).at("base_case");
                compare(base, (String) value(row.getCell(1)), (String) value(row.getCell(2)), value(row.getCell(3)));
                compared++;
            }
        }
        assertTrue(compared >= 5, "The results sheet lists too little");
        assertEquals(0.0, beside("Impossible values"));
    }

    String notes() {
        StringBuilder text = new StringBuilder();
        book.getSheet("Notes")
                .forEach(row -> row.forEach(cell -> text.append(value(cell)).append('\n')));
        return text.toString();
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (Sheet sheet : book) {
            sheet.forEach(row -> row.forEach(cells::add));
        }
        return cells;
    }

    private void compare(Result base, String strategy, String what, Object found) {
        Object expected = switch (what) {
            case "Best" -> Objects.requireNonNullElse(base.values().get("best"), "no threshold");
            case "Status" -> base.at("incremental", strategy).values().get("status");
            case "ICER" ->
                Objects.requireNonNullElse(
                        base.at("incremental", strategy).values().get("icer"), "none");
            default -> base.at("totals", strategy).values().get(what);
        };
        String context = model + " " + overrides + ": " + what + " of " + strategy;
        if (expected instanceof Double number && found instanceof Double calculated) {
            assertEquals(number, calculated, 1e-9 * Math.abs(number), context);
        } else {
            assertEquals(expected, found, context);
        }
    }

    private Object value(Cell cell) {
        CellValue value = cell == null ? null : evaluator.evaluate(cell);
        if (value == null) {
            return "";
        }
        return switch (value.getCellType()) {
            case NUMERIC -> value.getNumberValue();
            case STRING -> value.getStringValue();
            default -> value.formatAsString();
        };
    }
}
