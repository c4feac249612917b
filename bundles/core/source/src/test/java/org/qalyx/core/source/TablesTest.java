package org.qalyx.core.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.DataTable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

class TablesTest {
    private final Sources sources = new Sources(SiteLimits.defaults());

    @TempDir
    Path folder;

    private DataTable table(String name, String text) throws IOException {
        return sources.table(Setting.of(Files.writeString(folder.resolve(name), text)));
    }

    @Test
    void readsCsvAndTsv() throws IOException {
        DataTable csv = table("a.csv", "\uFEFF\r\nage, note ,p,\r\n60, \"a, b\",0.7%,\r\n,,,\r\n\r\n70,,-1e-3,");
        assertEquals(List.of("age", "note", "p"), csv.columns());
        assertEquals(List.of("a, b", ""), csv.texts("note"));
        assertArrayEquals(new double[] {0.007, -0.001}, csv.numbers("p"));
        assertTrue(csv.isNumeric("p"));
        assertFalse(csv.isNumeric("note"));
        assertEquals(
                List.of("", "1.5"), table("a.txt", "a\tb\tc\n1\t\t3\n\t1,5\t\n").texts("b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "NaN", "Infinity", "1e999", "1d", "0x10", "\"1,000\"", "1 00", "%", "."})
    void badCellsKeepTheirPlaceThroughSelection(String cell) throws IOException {
        DataTable table = table("a.csv", "a,b\n\"two\nlines\",1\n\nx," + cell + "\n");
        String message = assertThrows(
                        InputException.class, () -> table.select(new int[] {1}).numbers("b"))
                .getMessage();
        assertTrue(message.contains("a.csv:5:2: row 4, column 'b'"), message);
        assertArrayEquals(new double[] {1, 1}, table.select(new int[] {0, 0}).numbers("b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.csv  | a,a/1,2       | :1:2: row 1, column 'a': Two columns
            a.csv  | a,b/1,2/1,000,2 | :3:1: This row has 3 cells
            a.csv  | a,b/1         | :2:1: This row has 1 cell,
            a.csv  | a,b/1,"x/2,3  | :2:1: A cell in this row has a double quote
            a.csv  | a/1//2        | :3:1: row 3, column 'a': The cell is empty
            a.csv  | /             | empty
            a.xlsx | a/1           | save it as CSV
            """)
    void faultsAreNamed(String name, String lines, String words) {
        String message = assertThrows(
                        InputException.class,
                        () -> table(name, lines.replace('/', '\n')).numbers("a"))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void filesAreRelativeToTheModelThatNamesThem() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.writeString(folder.resolve("t.csv"), "abc");
        Files.writeString(other.resolve("t.csv"), "other");
        Setting first = sources.readModel(Files.writeString(folder.resolve("m.yaml"), "file: t.csv"));
        Setting second = sources.readModel(Files.writeString(other.resolve("m.yaml"), "file: t.csv"));
        assertEquals(List.of("other"), sources.table(second.get("file")).columns());
        assertEquals(List.of("abc"), sources.table(Setting.of("t.csv")).columns());
        assertSame(sources.table(Setting.of("t.csv")), sources.table(first.get("file")));
        // The SHA-256 of "abc" is the first example of FIPS 180.
        assertEquals(
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                List.copyOf(sources.hashes().values()).get(3));
    }

    @Test
    void inlineCellsPointIntoTheModel() throws IOException {
        Setting table = sources.readModel(
                        Files.writeString(folder.resolve("m.yaml"), "t:\n  columns: [a, b]\n  rows: [[1, x], [5%, 2]]"))
                .get("t");
        DataTable data = sources.inlineTable(table.get("columns"), table.get("rows"));
        assertArrayEquals(new double[] {1, 0.05}, data.numbers("a"));
        assertTrue(assertThrows(InputException.class, () -> data.numbers("b"))
                .getMessage()
                .contains("m.yaml:3:14: t.rows.0.1: Row 1, column 'b'"));
    }

    @Test
    void siteLimitsChangeTheDefaultsAndAreChecked() throws IOException {
        Path file = Files.writeString(folder.resolve("limits.properties"), "# Small\ndraws = 5\n");
        assertEquals(5, SiteLimits.load(folder).get("draws"));
        assertEquals(
                SiteLimits.defaults().get("states"), SiteLimits.load(folder).get("states"));
        Files.writeString(file, "drws = 5\nstates = 1e3\ncycles\narms=1\narms=2\ndraws=0");
        List<Fault> faults = assertThrows(InputException.class, () -> SiteLimits.load(folder))
                .faults();
        assertEquals(
                List.of(1, 2, 3, 5, 6),
                faults.stream().map(fault -> fault.location().line()).toList());
    }
}
