package org.qalyx.tests.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.InputException;
import org.qalyx.tests.Harness;

/** What a workbook says when it cannot follow, and what the command refuses. */
class ExportGuardsTests {
    private static final String MODEL = """
            format: 1
            horizon: years
            outcomes: {cost: {discount: 3%}, qaly: {discount: 3%}}
            decision: {threshold: 20000}
            strategies: {usual: {}}
            parameters: {years: 6, p_ill: 0.2, p_die: 0.1, stay: 3}
            structure:
              type: markov
              cycle: 1 year
              start: well
              states:
                well: {per_year: {qaly: 1}, to: {ill: p_ill, dead: p_die}}
                ill: {per_year: {cost: 100 / (cycle - 1)}, to: {well: {after: stay}}}
                dead: {}
              counting: start
            """;

    @TempDir
    Path folder;

    @Test
    void anImpossibleProbabilityWithdrawsTheDecision() {
        Exported book = new Exported(Harness.file(MODEL)).assertAgrees();
        for (double impossible : new double[] {0.95, -0.01}) {
            assertNotEquals(0.0, book.type("p_ill", impossible).beside("Impossible values"));
            assertEquals("invalid", book.beside("Best at the threshold"));
        }
        book.change("p_ill", 0.9, "parameters.p_ill").assertMatchesRun();
    }

    @Test
    void aStayMayShrinkButNotOutgrowItsColumns() {
        Exported book = new Exported(Harness.file(MODEL));
        book.change("stay", 1.5, "parameters.stay").assertMatchesRun();
        assertEquals("invalid", book.type("stay", 4).beside("Best at the threshold"));
        Harness.assertSays(book.notes(), "'ill'", "3 cycles", "years\nIt does not change the number");
    }

    @Test
    void anInputBehindPastedValuesIsNamed() {
        Exported book = new Exported(Harness.example("waning")).assertAgrees();
        assertEquals(List.of("hr"), book.report.value("inputs_not_acting"));
        Harness.assertSays(book.notes(), "hr\nIt does not change the values pasted");
        assertFalse(book.notes().contains("None."), book.notes());
    }

    @Test
    void hostileNamesStayText() {
        String hostile = "=HYPERLINK(\"x\")&'<b>";
        String quoted = "'" + hostile.replace("'", "''") + "'";
        Exported book = new Exported(Harness.file("name: " + quoted + "\n"
                        + MODEL.replace("usual", quoted)
                                .replace("dead", quoted)
                                .replace(
                                        "outcomes: {",
                                        "subgroups: {" + quoted + ": {share: 1}, Results: {share: 2}}\noutcomes: {"
                                                + quoted + ": {}, ")))
                .assertAgrees();
        assertEquals(hostile, book.beside("Best at the threshold"));
        for (Cell cell : book.cells()) {
            if (cell.getCellType() == CellType.FORMULA) {
                assertFalse(
                        cell.getCellFormula().replaceAll("'[^']*'!", "").contains("HYPERLINK("), cell.getCellFormula());
            }
        }
    }

    @Test
    void refusesOtherTypesAndLongTunnelsWithoutLeavingAFile() throws IOException {
        Harness.assertSays(
                refusal("structure.type=microsim", "structure.patients=10"), "structure.type", "'microsim'", "markov");
        Harness.assertSays(refusal("structure.cycle=1 day", "parameters.years=30"), "export_cells");
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(), left.toList());
        }
    }

    @Test
    void overwritesOnlyWhenAsked() throws IOException {
        Path file = Files.writeString(folder.resolve("model.xlsx"), "mine");
        Harness.assertSays(refusal(), "exists already", "--replace");
        assertEquals("mine", Files.readString(file));
        Harness.shell().export(Harness.request(Harness.file(MODEL)), file, true);
        assertEquals('P', Files.readAllBytes(file)[0]);
    }

    private String refusal(String... overrides) {
        return assertThrows(
                        InputException.class,
                        () -> Harness.shell()
                                .export(
                                        Harness.request(Harness.file(MODEL), overrides),
                                        folder.resolve("model.xlsx"),
                                        false))
                .getMessage();
    }
}
