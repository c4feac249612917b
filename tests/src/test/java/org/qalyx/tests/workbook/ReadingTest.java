package org.qalyx.tests.workbook;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.qalyx.tests.Harness.assertSays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.core.source.Sources;

class ReadingTest {
    @TempDir
    Path folder;

    private DataTable read(byte[] bytes, String... options) throws IOException {
        Map<String, String> given = new HashMap<>(
                Map.of("file", Files.write(folder.resolve("t.xlsx"), bytes).toString()));
        for (int i = 0; i < options.length; i += 2) {
            given.put(options[i], options[i + 1]);
        }
        return new Sources(new Limits(
                        Map.of("table_bytes", 1_000_000L, "workbook_bytes", 100_000L, "workbook_cells", 1000L)))
                .table(Setting.of(given));
    }

    private DataTable read(Xlsx book, String... options) throws IOException {
        return read(book.bytes(), options);
    }

    private static void refused(Executable action, String... parts) {
        assertSays(assertThrows(InputException.class, action).getMessage(), parts);
    }

    @Test
    void readsEveryKindOfCellBelowATitle() throws IOException {
        DataTable table = read(Xlsx.of(
                ",A title//, t='s'><v>0</v>,p,ok/,65-74, ><f>1</f><v>1.234</v>, t='b'><v>1</v>/,85+, s='3'><v>2E-3</v>, t='str'><f>x</f><v></v>",
                "B1:D1"));
        assertEquals(List.of("65-74", "85+"), table.texts("age"));
        assertArrayEquals(new double[] {1.234, 0.002}, table.numbers("p"));
        assertEquals(List.of("TRUE", ""), table.texts("ok"));
        refused(() -> table.numbers("ok"), "t.xlsx:4:4", "sheet 'Data', cell D4");
    }

    @Test
    void datesAndErrorsAreFaultsOnlyWhereTheyAreUsed() throws IOException {
        DataTable table = read(Xlsx.of("age,band,e,p/ s='1'><v>45421</v>, s='2'><v>41913</v>, t='e'><v>#DIV/0!</v>,1"));
        assertArrayEquals(new double[] {1}, table.numbers("p"));
        refused(() -> table.texts("age"), "cell A2", "2024-05-09", "age band");
        refused(() -> table.numbers("band"), "2014-10-01");
        refused(() -> table.numbers("e"), "cell C2", "#DIV/0!");
        refused(() -> read(Xlsx.of("sex,0-4, s='1'><v>45421</v>/m,1,2")), "cell C1", "age band");
    }

    @Test
    void aFormulaNeedsASavedResult() {
        refused(() -> read(Xlsx.of("p/ ><f>1+1</f>")), "cell A2", "no saved result", "save it");
        refused(
                () -> read(Xlsx.of("p/ ><f>1+1</f><v>0</v>").endingIn("<calcPr fullCalcOnLoad='1'/>")),
                "no saved result");
    }

    @Test
    void mergedHeadingsAndLabelsAreReadAsTheyLook() throws IOException {
        DataTable table =
                read(Xlsx.of("arm,Cost,,n/,low,high/A,1,2,50/,3,4", "A1:A2", "B1:C1", "D1:D2", "A3:A4", "D3:D4"));
        assertEquals(List.of("arm", "low", "high", "n"), table.columns());
        assertEquals(List.of("A", "A"), table.texts("arm"));
        refused(() -> table.numbers("n"), "cell D4", "merged");
        assertEquals(
                List.of("id", "A n", "A r", "B n", "B r"),
                read(Xlsx.of("id,A,,B/,n,r,n,r/1,2,3,4,5", "B1:C1", "D1:E1")).columns());
        refused(() -> read(Xlsx.of("id,age,,p/1,60,64,0.1", "B1:C1")), "B1:C1", "own heading");
    }

    @Test
    void sheetsAndRangesAreChosenAndNeverGuessed() throws IOException {
        Xlsx book = Xlsx.of("p/1").sheet("Old", "hidden", "p/2").sheet("Empty", "visible", "");
        assertArrayEquals(new double[] {1}, read(book).numbers("p"));
        assertArrayEquals(new double[] {2}, read(book, "sheet", "old").numbers("p"));
        book.sheet("My data", "visible", "x,x/9,p/9,3/9,4")
                .endingIn(
                        "<definedName name='Risks'>'My data'!$B$2:$B$3</definedName><definedName name='Gone'>#REF!</definedName>");
        refused(() -> read(book), "'Data', 'Old' (hidden), 'My data'.", "'sheet'");
        assertArrayEquals(new double[] {3}, read(book, "range", "risks").numbers("p"));
        assertArrayEquals(
                new double[] {3, 4},
                read(book, "sheet", "My data", "range", "b2:B").numbers("p"));
        refused(() -> read(book, "sheet", "Date"), "Did you mean 'Data'");
        refused(() -> read(book, "range", "Gone"), "#REF!");
        refused(() -> read(book, "sheet", "Data", "range", "Risks"), "is on the sheet 'My data'");
    }

    @Test
    void otherFormatsGetAdvice() {
        byte[] compound = HexFormat.of().parseHex("d0cf11e0a1b11ae1");
        refused(() -> read(compound), "(.xls)", "save it as");
        refused(
                () -> read(ByteBuffer.allocate(60)
                        .put(compound)
                        .put("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE))
                        .array()),
                "encrypted",
                "password");
        Xlsx open = new Xlsx();
        open.parts.putAll(Map.of("mimetype", "", "content.xml", ""));
        refused(() -> read(open), "(.ods)");
    }

    @Test
    void noEntityIsExpanded() throws IOException {
        Xlsx book = Xlsx.of(" t='s'><v>0</v>/1");
        Path other = Files.writeString(folder.resolve("other.txt"), "p");
        book.parts.put(
                "xl/strings.xml",
                "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><sst><si><t>&e;</t></si></sst>");
        refused(() -> read(book), "damaged");
    }

    @Test
    void theLimitCountsRealBytesWhateverTheZipStates() throws IOException {
        Xlsx book = Xlsx.of("p/1");
        book.parts.put("xl/strings.xml", "<sst>" + " ".repeat(200_000) + "</sst>");
        ByteBuffer bytes = ByteBuffer.wrap(book.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        IntStream.range(0, bytes.limit() - 28)
                .filter(at -> bytes.getInt(at) == 0x02014b50)
                .forEach(directoryEntry -> bytes.putInt(directoryEntry + 24, 5000));
        refused(() -> read(bytes.array()), "unpacks to more than 100000 bytes", "workbook_bytes");
        refused(() -> read(Xlsx.of("p" + ",".repeat(600) + "q/1")), "workbook_cells");
    }

    @Test
    void aDamagedFileGivesItsNumbersOrAFault() throws IOException {
        byte[] whole = Xlsx.of("p/1.5/2.5").bytes();
        SplittableRandom random = new SplittableRandom(8);
        for (int i = 0; i < 60; i++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            try {
                assertArrayEquals(new double[] {1.5, 2.5}, read(bytes).numbers("p"));
            } catch (InputException e) {
                assertSays(e.getMessage(), "t.xlsx");
            }
        }
    }
}
