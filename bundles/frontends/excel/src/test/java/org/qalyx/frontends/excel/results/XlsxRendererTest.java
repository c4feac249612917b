package org.qalyx.frontends.excel.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.core.workbook.Style;
import org.qalyx.core.workbook.WorkbookWriter;

/** Apache POI, which shares no code with the writer, reads the workbooks back. */
class XlsxRendererTest {
    private static final String HOSTILE = "=HYPERLINK(\"x\",\"<a>&\")";

    @TempDir
    Path folder;

    private XSSFWorkbook render(Result result) throws IOException {
        new XlsxRenderer().render(new Report(result, Optional.empty()), folder);
        return open();
    }

    private XSSFWorkbook open() throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("results.xlsx"))));
    }

    private static XSSFCell cell(XSSFSheet sheet, int row, int column) {
        return sheet.getRow(row).getCell(column);
    }

    @Test
    void holdsFindingsWarningsProvenanceAndNestedTables() throws IOException {
        Result top = new Result("Model").put("warnings", List.of("Careful"));
        top.at("provenance").put("seed", Long.MAX_VALUE);
        top.put(
                "more",
                List.of(new Result("Part")
                        .say("It pays.")
                        .add(new Table("t", "Totals")
                                .column("Cost", Table.Format.MONEY)
                                .column("P", Table.Format.PROBABILITY)
                                .column("ICER", Table.Format.MONEY)
                                .row(1234.5678, 1e-7, "dominated")
                                .row(null, 0.5, 2)
                                .asDetail())));
        XSSFWorkbook book = render(top);
        assertEquals("It pays.", cell(book.getSheet("Findings"), 3, 1).getStringCellValue());
        assertEquals("Careful", cell(book.getSheet("Warnings"), 3, 0).getStringCellValue());
        assertEquals(
                "9223372036854775807", cell(book.getSheet("Provenance"), 3, 1).getStringCellValue());
        assertEquals(
                "'Totals'!A1",
                cell(book.getSheet("Contents"), 6, 0).getHyperlink().getLocation());
        XSSFSheet totals = book.getSheet("Totals");
        assertEquals("Part", cell(totals, 1, 0).getStringCellValue());
        assertEquals(1234.5678, cell(totals, 3, 0).getNumericCellValue());
        assertEquals("#,##0.00", cell(totals, 3, 0).getCellStyle().getDataFormatString());
        assertEquals("0.000E+00", cell(totals, 3, 1).getCellStyle().getDataFormatString());
        assertEquals("dominated", cell(totals, 3, 2).getStringCellValue());
        assertNull(cell(totals, 4, 0));
        assertEquals(3, totals.getPaneInformation().getHorizontalSplitPosition());
    }

    @Test
    void hostileNamesStayTextOnSheetsOfTheirOwn() throws IOException {
        List<String> titles = List.of(
                HOSTILE,
                "a/b",
                "A:B",
                "[a]*b?",
                "'",
                "History",
                "contents",
                "_x0041_",
                " £ 😀\r\n",
                "x".repeat(31),
                "X".repeat(31));
        Result top = new Result(HOSTILE);
        titles.forEach(title ->
                top.add(new Table("t", title).column(title, Table.Format.TEXT).row(title)));
        XSSFWorkbook book = render(top);
        assertEquals(4 + titles.size(), book.getNumberOfSheets());
        for (int i = 0; i < titles.size(); i++) {
            String name = book.getSheetName(4 + i);
            org.apache.poi.ss.util.WorkbookUtil.validateSheetName(name);
            assertEquals(4 + i, book.getSheetIndex(name));
            assertEquals(name, cell(book.getSheetAt(0), 6 + i, 0).getStringCellValue());
            assertEquals(CellType.STRING, cell(book.getSheetAt(4 + i), 3, 0).getCellType());
            assertEquals(titles.get(i), cell(book.getSheetAt(4 + i), 3, 0).getStringCellValue());
        }
    }

    @Test
    void aLongTableIsSplitOpenlyAndKeepsEveryBit() throws IOException {
        double[] values = new SplittableRandom(1)
                .longs(250)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        Table table = new Table("t", "Long").column("x", Table.Format.NUMBER);
        Arrays.stream(values).forEach(table::row);
        ResultsWorkbook.write(new Result("").add(table), folder.resolve("results.xlsx"), 100);
        XSSFWorkbook book = open();
        assertEquals(
                "Long (rows 101 to 200 of " + values.length + ")",
                cell(book.getSheet("Long 2"), 0, 0).getStringCellValue());
        for (int i = 0; i < values.length; i++) {
            assertEquals(
                    values[i],
                    cell(book.getSheetAt(4 + i / 100), 3 + i % 100, 0).getNumericCellValue());
        }
    }

    @Test
    void aWideTableIsSplitAndRepeatsItsFirstColumn() {
        Table table = new Table("t", "Wide");
        IntStream.range(0, 16_386).forEach(i -> table.column("c" + i, Table.Format.NUMBER));
        List<TableSheet> parts = TableSheet.split(table, 10);
        assertEquals(16_384, parts.get(0).shown().size());
        assertEquals(List.of(0, 16_384, 16_385), parts.get(1).shown());
    }

    @Test
    void formulasKeepTheirValuesAndFollowNamedCells() throws IOException {
        try (WorkbookWriter writer = new WorkbookWriter(folder.resolve("results.xlsx"))) {
            SheetWriter first = writer.sheet("Sums");
            SheetWriter inputs = writer.sheet("It's in");
            inputs.number(0, 0, 2, Style.INPUT);
            String name = inputs.define("p1", 0, 0);
            first.formula(0, 0, "IF(" + name + "<5," + inputs.prefix() + "A1*3,0)", 6, Style.MONEY);
            first.text(1, 0, "bell" + (char) 7, Style.PLAIN);
            first.text(2, 0, "x".repeat(40_000), Style.PLAIN);
            assertThrows(InputException.class, () -> first.formula(3, 0, "1+".repeat(4096) + "1", Style.PLAIN));
            assertThrows(InputException.class, () -> first.number(1_048_576, 0, 1, Style.PLAIN));
            assertThrows(InputException.class, () -> first.number(0, 16_384, 1, Style.PLAIN));
            writer.finish();
        }
        XSSFWorkbook book = open();
        XSSFSheet sums = book.getSheetAt(0);
        assertTrue(book.getForceFormulaRecalculation());
        assertEquals(6, cell(sums, 0, 0).getNumericCellValue());
        cell(book.getSheetAt(1), 0, 0).setCellValue(4);
        assertEquals(
                12,
                book.getCreationHelper()
                        .createFormulaEvaluator()
                        .evaluate(cell(sums, 0, 0))
                        .getNumberValue());
        assertEquals("bell[U+0007]", cell(sums, 1, 0).getStringCellValue());
        assertTrue(cell(sums, 2, 0).getStringCellValue().endsWith("cannot hold all 40000 characters]"));
    }

    @Test
    void theSameReportGivesTheSameBytes() throws IOException {
        Result result = new Result("Model").say("Yes.");
        assertNull(render(result).getProperties().getCoreProperties().getCreated());
        byte[] first = Files.readAllBytes(folder.resolve("results.xlsx"));
        render(result);
        assertArrayEquals(first, Files.readAllBytes(folder.resolve("results.xlsx")));
    }
}
