package org.qalyx.core.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.DataTable;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

/** The expected values are those that were written into each file. */
class SavedFilesTest {
    private final Sources sources = new Sources(SiteLimits.defaults());

    @TempDir
    Path folder;

    private int files;

    private DataTable read(String text, String charset, Map<String, String> options) throws IOException {
        Path file = Files.write(folder.resolve(files++ + ".csv"), text.getBytes(Charset.forName(charset)));
        return sources.table(Setting.of(file), Setting.of(options));
    }

    private DataTable read(String lines) throws IOException {
        return read(lines.replace('~', '\n'), "UTF-8", Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      a,b~"£1,234",x          | 1234
      a,b~"1,234",0.5         | 1234
      a,b~1.234,x             | 1.234
      a;b~1.234;0,5           | 1234
      a;b~1,234;0,5           | 1.234
      a;b~1.234,5 €;x         | 1234.5
      a;b~1 234 567,5;x       | 1234567.5
      a;b~CHF 1'234.50;x      | 1234.5
      a,b~"($1,234.50)",x     | -1234.5
      a,b~"12,34,567",x       | 1234567
      a;b~−3,5 %;x            | -0.035
      a;b~1,5E-03;x           | 0.0015
      a~1,5                   | 1.5
      sep=;~a;b,c~2;1         | 2
      Costs, 2020~~b;A ~1;2,5 | 2.5
      Title,,~,,~,a,b~,7,8    | 7
      a,b~7,8~~Source: ONS    | 7
      a,b~7,8,                | 7
      a,b~-1.234,x            | -1.234
      a;b~0.234;x             | 0.234
      """)
    void numbersAreReadAsTyped(String lines, double expected) throws IOException {
        assertArrayEquals(new double[] {expected}, read(lines).numbers("a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      a,b~"1,234",x                 | row 2, column 'a': '1,234' is 1234 if
      a;b~1.234;x                   | --decimal point
      a;b~1.234;0,5~1;0,5~1;0.5     | --decimal point
      a;b~0,5;0,5~0.5;1             | row 3, column 'a': '0.5' is not a number in a file with decimal commas
      a,b~"1,23,4",x                | is not a number
      a,b~-(5),x                    | is not a number
      a,b~#DIV/0!,x                 | row 2, column 'a': The cell holds the error '#DIV/0!'
      a,b,c~1,2,~1,000,2,           | This row has 4 cells
      s,a~x,1~y,2~Total,3           | labelled 'Total'
      s,a~w,1~x,2~y,3~z,4~,10       | sums or the means
      s,a~x,1~Note: mid~y,2         | This row has 1 cell
      a b,a  b~1,2                  | Two columns
      """)
    void doubtIsAFault(String lines, String words) {
        String message = assertThrows(InputException.class, () -> read(lines).numbers("a"))
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void whatIsAssumedOrLeftOutIsTold() throws IOException {
        assertEquals(
                List.of("Müller"),
                read("Trials\nstudy,n\nMüller,1\n* adjusted", "windows-1252", Map.of())
                        .texts("study"));
        for (String words : List.of("Windows-1252, which gives 'Müller' in line 3", "'Trials'", "'* adjusted'")) {
            assertTrue(
                    sources.notes().toString().contains(words), sources.notes().toString());
        }
    }

    @Test
    void aPointThatMayGroupThousandsIsTold() throws IOException {
        assertArrayEquals(new double[] {1.234}, read("a\tb~1.234\tx").numbers("a"));
        assertTrue(sources.notes().toString().contains("'1.234'"));
    }

    @Test
    void aModelMayHaveACodePageAndNoBreakSpaces() throws IOException {
        byte[] yaml = "a:\r\u00A0\u00A0b:\u00A0£5\u00A0each".getBytes(Charset.forName("windows-1252"));
        assertEquals(
                "{a: {b: £5\u00A0each}}",
                sources.readModel(Files.write(folder.resolve("m.yaml"), yaml)).toString());
        assertTrue(sources.notes().toString().contains("Windows-1252"));
    }

    @Test
    void otherCodePagesNeedTheOption() throws IOException {
        String russian = "группа,n\nконтроль,1";
        assertTrue(assertThrows(InputException.class, () -> read(russian, "windows-1251", Map.of()))
                .getMessage()
                .contains("--encoding"));
        assertEquals(
                List.of("контроль"),
                read(russian, "windows-1251", Map.of("encoding", "1251")).texts("ГРУППА"));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> read("věk,n\n1,1", "windows-1250", Map.of()).has("věk"))
                .getMessage()
                .contains("--encoding"));
    }

    @Test
    void headingsThatDifferInCaseNeedTheirExactSpelling() throws IOException {
        DataTable table = read("rr,RR~1,2");
        assertArrayEquals(new double[] {2}, table.numbers("RR"));
        assertThrows(InputException.class, () -> table.numbers("Rr"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en-GB", "de-DE", "tr-TR"})
    void anyWayOfSavingGivesTheSameNumbersInAnyLocale(String locale) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(locale));
        try {
            SplittableRandom random = new SplittableRandom(8);
            for (int i = 0; i < 40; i++) {
                checkOneFile(random);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    private void checkOneFile(SplittableRandom random) throws IOException {
        Locale style = Locale.forLanguageTag(pick(random, "en-US", "de-DE", "fr-FR", "de-CH", "sv-SE"));
        String separator = pick(random, ",", ";", "\t");
        String end = pick(random, "\n", "\r\n", "\r", "\n\n", separator + "\n");
        String form = pick(random, "%.2f", "%,.2f", "%,.2f €", "%(,.2f", "£%,.2f");
        StringBuilder text = new StringBuilder(pick(random, "", "\uFEFF") + pick(random, "", "Prices" + end));
        text.append("id" + separator + pick(random, "price", " PRICE\u00A0", "PRİCE") + end);
        double[] prices = random.longs(1 + random.nextInt(120), -999_999_999, 999_999_999)
                .mapToDouble(cents -> cents / 100.0)
                .toArray();
        for (double price : prices) {
            String cell = String.format(style, form, price);
            text.append("x" + separator + (cell.contains(separator) ? '"' + cell + '"' : cell) + end);
        }
        String charset = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
        assertArrayEquals(prices, read(text.toString(), charset, Map.of()).numbers("price"), text.toString());
    }

    private static String pick(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
