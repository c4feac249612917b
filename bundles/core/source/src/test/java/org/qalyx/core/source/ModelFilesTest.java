package org.qalyx.core.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;

class ModelFilesTest {
    @TempDir
    Path folder;

    private Setting read(String name, byte[] bytes) throws IOException {
        return new Sources(SiteLimits.defaults()).readModel(Files.write(folder.resolve(name), bytes));
    }

    private Setting read(String yaml) throws IOException {
        return read("m.yaml", yaml.getBytes(StandardCharsets.UTF_8));
    }

    private static String place(Location at) {
        return at.line() + ":" + at.column();
    }

    @Test
    void scalarsKeepTheirText() throws IOException {
        Setting model = read(
                "on: no\n1: 010\nb: [1e3, 0x1F, 1_000, 1.50, .inf, 'null', '', 12:30]\nc:\nd: ~\nnull: null\ne: {x}\n---\n");
        assertEquals(
                "{on: no, 1: 010, b: [1e3, 0x1F, 1_000, 1.50, .inf, null, , 12:30], c: , d: , null: , e: {x: }}",
                model.toString());
        assertTrue(model.get("b").items().stream().allMatch(Setting::isText));
        assertTrue(Stream.of("c", "d", "null").allMatch(key -> model.get(key).isEmpty()));
    }

    @Test
    void placesAreThoseOfFirstCharacters() throws IOException {
        Setting model = read("a: x\nb: \"x\"\nc: &n 'x'\nd: >\n  x\ne: {f: x}\ng: *n\n");
        assertEquals(
                List.of("1:4", "2:5", "3:8", "5:3", "6:4", "3:8"),
                model.entries().values().stream()
                        .map(value -> place(value.location()))
                        .toList());
        assertEquals("6:5", place(model.get("e").get("f").keyLocation()));
        assertEquals("7:1", place(model.get("g").keyLocation()));
    }

    @Test
    void writtenKeysBeatMergedOnesAndEarlierMergesBeatLater() throws IOException {
        Setting model = read("a: &a {x: 1, y: &two 2}\nb: &b {y: 3, z: 4}\nc: {x: 0, <<: [*a, *b], z: *two}");
        assertEquals("{x: 0, y: 2, z: 2}", model.get("c").toString());
        assertEquals("c.y", model.get("c").get("y").path());
    }

    @Test
    void readsJsonWithTabs() throws IOException {
        String json = "{\n\t\"a\":[100,200],\n\t\"b\":\"x\\/\\u00e9\",\"c\":null}";
        assertEquals(
                "{a: [100, 200], b: x/é, c: }",
                read("m.json", json.getBytes(StandardCharsets.UTF_8)).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEncodingsAndLineEndings(String charset) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            Setting model = read("m.yaml", (mark + "a: £\r\nb: é\r\n").getBytes(Charset.forName(charset)));
            assertEquals("{a: £, b: é}", model.toString());
            assertEquals("2:4", place(model.get("b").location()));
        }
    }

    @Test
    void undecodableBytesAndMissingFilesAreFaults() {
        byte[] russian = "a: 1\nb: цена".getBytes(Charset.forName("windows-1251"));
        assertTrue(assertThrows(InputException.class, () -> read("model.yaml", russian))
                .getMessage()
                .contains(":2:4: The character"));
        Sources sources = new Sources(SiteLimits.defaults());
        assertTrue(assertThrows(InputException.class, () -> sources.readModel(folder.resolve("model.yml")))
                .getMessage()
                .contains("Did you mean 'model.yaml'?"));
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of("a: 1\nb: 2\na: 3", "3:1", "twice"),
                Arguments.of("a:\n\tb: 1", "2:1", "tab"),
                Arguments.of("a: 1\n---\nb: 2", "3:1", "second"),
                Arguments.of("a: {cost: if(time < 2, 5, 0)}", "1:11", "quotes"),
                Arguments.of("a: [min(a, b)]", "1:5", "quotes"),
                Arguments.of("a: {cost: 1,000}", "1:11", "'1,000'"),
                Arguments.of("a: {p: 0,5, q: 1}", "1:8", "'0,5'"),
                Arguments.of("a: [1,000]", "1:5", "'1,000'"),
                Arguments.of("a: [1,500, 2,500]", "1:5", "'1,500'"),
                Arguments.of("a: {b: 1\nc: 2", "1:4", "not closed"),
                Arguments.of("a: 'x\nb: 2", "1:4", "never closed"),
                Arguments.of("a: {b: Cured?}", "1:4", "line 1, column 13"),
                Arguments.of("a: b: c", "1:5", "colon"),
                Arguments.of("a: 1\nb\nc: 2", "2:1", "key: value"),
                Arguments.of("a:\n    b: 1\n  c: 2", "3:3", "line up"),
                Arguments.of("a: \"C:\\data\"", "1:8", "backslash"),
                Arguments.of("a: *b", "1:4", "&b"),
                Arguments.of("a: &a [*a]", "1:8", "&a"),
                Arguments.of("a: {<<: 1}", "1:5", "mapping"),
                Arguments.of("a: !x 1", "1:4", "tag"),
                Arguments.of("a: {{b: 1}}", "1:5", "plain name"),
                Arguments.of("a: 1\nb: \u0007", "2:4", "control character"),
                Arguments.of("# nothing", "1:1", "empty"),
                Arguments.of("a,b\n1,2", "1:1", "not a model"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void faultsHavePlaceAndPlainWords(String yaml, String place, String words) {
        Fault fault =
                assertThrows(InputException.class, () -> read(yaml)).faults().get(0);
        assertEquals(place, place(fault.location()), fault.toString());
        assertTrue(fault.toString().contains(words), fault.toString());
    }

    @Test
    void limitsCountWhatAliasesExpandTo() {
        StringBuilder wide = new StringBuilder("a0: &a0 x\n");
        StringBuilder deep = new StringBuilder("a0: &a0 x\n");
        for (int i = 1; i < 200; i++) {
            String previous = "*a" + (i - 1);
            wide.append("a" + i + ": &a" + i + " [" + (previous + ", ").repeat(9) + "]\n");
            deep.append("a" + i + ": &a" + i + " [" + previous + "]\n");
        }
        assertRefused("yaml_entries", wide.toString());
        assertRefused("yaml_nesting", deep.toString());
        assertRefused("yaml_nesting", "a: " + "[".repeat(100_000));
        assertRefused("yaml_aliases", "a: &a x\nb: [" + "*a, ".repeat(1001) + "]");
        assertRefused("model_bytes", " ".repeat(10_000_001));
    }

    private void assertRefused(String limit, String yaml) {
        String message = assertThrows(InputException.class, () -> read(yaml)).getMessage();
        assertTrue(message.contains(limit), message);
    }

    @Test
    void damagedFilesGiveOnlyLocatedFaults() throws IOException {
        String clean = "a: &a {b: 1, c: [2, 'x']}\nd:\n  <<: *a\n  e: >\n    text\n  f:\n    - \"g\"\n";
        String noise = "{}[]:,&*!|>'\"%@#-?\\\t\n 0(";
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder damaged = new StringBuilder(clean);
            for (int edit = 0; edit < 2; edit++) {
                damaged.setCharAt(random.nextInt(clean.length()), noise.charAt(random.nextInt(noise.length())));
            }
            try {
                read(damaged.toString());
            } catch (InputException e) {
                assertTrue(e.faults().get(0).location().line() > 0, damaged.toString());
                refused++;
            }
        }
        assertTrue(refused > 500);
    }
}
