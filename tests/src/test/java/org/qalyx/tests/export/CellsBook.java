package org.qalyx.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugin;
import org.qalyx.api.Plugins;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Formula;
import org.qalyx.core.model.BoundFormula;
import org.qalyx.core.model.Environment;
import org.qalyx.core.model.Estimates;
import org.qalyx.core.model.TracedModel;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.core.source.Sources;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;
import org.qalyx.core.workbook.WorkbookWriter;
import org.qalyx.frontends.excel.cells.Cells;
import org.qalyx.frontends.excel.cells.Expression;
import org.qalyx.frontends.excel.cells.Moment;
import org.qalyx.frontends.excel.cells.Spelling;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;

/** Writes formulas of a model at several times, and has Apache POI compute them. */
final class CellsBook {
    static final double[] TIMES = {0, 0.25, 1, 7.0 / 12, 4.75, 5, 12.5};
    private static final String FRAME = """
            format: 1
            horizon: 20
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            structure: {type: markov, cycle: 0.25, counting: start, start: alive, states: {alive: {}}}
            """;

    final Cells cells;
    final List<List<Expression>> written = new ArrayList<>();
    private final List<String> formulas;
    private final XSSFWorkbook book;

    CellsBook(String yaml, List<String> formulas) throws IOException {
        this.formulas = formulas;
        TracedModel model = compile(yaml);
        Path file = Harness.file("").resolveSibling("cells.xlsx");
        try (WorkbookWriter writer = new WorkbookWriter(file)) {
            SheetWriter sheet = writer.sheet("Test");
            cells = new Cells(model, writer);
            for (int row = 0; row < formulas.size(); row++) {
                Formula formula = model.scope("", "b").formula(Setting.of(formulas.get(row)));
                written.add(new ArrayList<>());
                for (int column = 0; column < TIMES.length; column++) {
                    double time = TIMES[column];
                    Expression made = cells.translate(
                            formula, new Moment(Spelling.number(time), time, Spelling.number(time / 2), time / 2));
                    written.get(row).add(made);
                    sheet.formula(row, column, made.text(), Style.PLAIN);
                    // The engine's value stands beside it, for checking the file in another spreadsheet program.
                    sheet.number(row, TIMES.length + column, made.value(), Style.PLAIN);
                }
            }
            cells.finish();
            writer.finish();
        }
        try (InputStream in = Files.newInputStream(file)) {
            book = new XSSFWorkbook(in);
        }
    }

    void set(String input, double value) {
        String name = cells.inputs().stream()
                .filter(one -> one.name().equals(input))
                .findFirst()
                .orElseThrow()
                .cell();
        CellReference place =
                new CellReference(book.getName(name).getRefersToFormula().split(":", -1)[0]);
        book.getSheet("Inputs").getRow(place.getRow()).getCell(place.getCol()).setCellValue(value);
    }

    /** Expects the engine's values for a model, and an error wherever the engine has none. */
    void assertAgreesWith(String yaml) {
        TracedModel model = compile(yaml);
        FormulaEvaluator poi = book.getCreationHelper().createFormulaEvaluator();
        for (int row = 0; row < formulas.size(); row++) {
            BoundFormula formula = (BoundFormula) model.scope("", "b").formula(Setting.of(formulas.get(row)));
            for (int column = 0; column < TIMES.length; column++) {
                double expected =
                        model.base().at(TIMES[column], TIMES[column] / 2).value(formula.node());
                Cell cell = book.getSheet("Test").getRow(row).getCell(column);
                CellValue found = poi.evaluate(cell);
                double actual = found.getCellType() == org.apache.poi.ss.usermodel.CellType.NUMERIC
                        ? found.getNumberValue()
                        : Double.NaN;
                double tolerance = Double.isNaN(expected) ? 0 : 1e-10 * Math.max(1e-2, Math.abs(expected));
                assertEquals(
                        expected,
                        actual,
                        tolerance,
                        formulas.get(row) + " at " + TIMES[column] + " as " + cell.getCellFormula());
            }
        }
    }

    private static TracedModel compile(String yaml) {
        Limits limits = SiteLimits.defaults();
        Sources sources = new Sources(limits);
        Estimates none = new Estimates(name -> {
            throw new AssertionError("Nothing here is estimated");
        });
        String strategies = yaml.contains("strategies:") ? "" : "strategies: {a: {}, b: {}}\n";
        return TracedModel.compile(
                new Environment(new Installed(), sources, limits, none),
                sources.readModel(Harness.file(FRAME + strategies + yaml)));
    }

    private static final class Installed implements Plugins {
        private final List<InstalledPlugin> all = new ClassPathCatalogue().installed();

        @Override
        public List<String> names(Class<? extends Plugin> kind) {
            return all.stream()
                    .filter(one -> one.kind() == kind)
                    .map(InstalledPlugin::name)
                    .toList();
        }

        @Override
        public <T extends Plugin> T find(Class<T> kind, String name, Setting at) {
            return kind.cast(all.stream()
                    .filter(one -> one.kind() == kind && one.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .service()
                    .get());
        }
    }
}
