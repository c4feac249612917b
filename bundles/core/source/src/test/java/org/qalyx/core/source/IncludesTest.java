package org.qalyx.core.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;

class IncludesTest {
    @TempDir
    Path folder;

    private final Sources sources = new Sources(SiteLimits.defaults());

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling("."));
        return Files.writeString(file, text);
    }

    private String refusal(Path file) {
        return String.valueOf(
                assertThrows(InputException.class, () -> new Sources(SiteLimits.defaults()).readModel(file))
                        .getMessage());
    }

    @Test
    void ownEntriesReplaceIncludedOnesWhole() throws IOException {
        write("a.yaml", "format: 1\nname: A\nparameters:\n  p: {distribution: beta, n: 2}\n  q: 2");
        write("b.yaml", "format: 1\nhorizon: 5\nparameters: {r: 3}");
        Setting model = sources.readModel(
                write("m.yaml", "include: [a.yaml, b.yaml]\nname: M\nparameters: {s: 4, p: {value: 1}}"));
        assertEquals(
                "{format: 1, name: M, parameters: {p: {value: 1}, q: 2, r: 3, s: 4}, horizon: 5}", model.toString());
        assertEquals(
                new Location(folder.resolve("a.yaml").toString(), 5, 6),
                model.get("parameters").get("q").location());
        assertEquals(3, sources.hashes().size());
    }

    @Test
    void pathsAreRelativeToTheFileThatWritesThem() throws IOException {
        write("in/a.yaml", "include: deep/b.yaml");
        write("in/deep/b.yaml", "tables: {t: {file: t.csv}}");
        Path inner = write("in/deep/t.csv", "x\n1");
        Path outer = write("t.csv", "x\n2");
        Setting model = sources.readModel(write("m.yaml", "include: in/a.yaml"));
        sources.table(model.get("tables").get("t").get("file"));
        assertTrue(sources.hashes().containsKey(inner.toString()));
        assertFalse(sources.hashes().containsKey(outer.toString()));
        sources.table(Setting.of("t.csv"));
        assertTrue(sources.hashes().containsKey(outer.toString()));
    }

    @Test
    void aClashNamesBothPlacesUnlessTheIncludingFileSettlesIt() throws IOException {
        write("a.yaml", "horizon: 1\nparameters: {p: 1}");
        write("b.yaml", "parameters: {p: 2}\nhorizon: 2");
        String message = refusal(write("m.yaml", "include: [a.yaml, b.yaml]"));
        for (String place : List.of("a.yaml:2:14", "b.yaml:1:14", "a.yaml:1:1", "b.yaml:2:1")) {
            assertTrue(message.contains(place), message);
        }
        assertEquals(
                "{horizon: 3, parameters: {p: 3}}",
                sources.readModel(write("n.yaml", "include: [a.yaml, b.yaml]\nhorizon: 3\nparameters: {p: 3}"))
                        .toString());
    }

    @Test
    void aFileReachedTwiceIsNoClash() throws IOException {
        write("shared.yaml", "parameters: {p: 1}");
        write("in/a.yaml", "include: ../shared.yaml");
        assertEquals(
                "{parameters: {p: 1}}",
                sources.readModel(write("m.yaml", "include: [in/a.yaml, shared.yaml]"))
                        .toString());
    }

    @Test
    void badIncludesAreRefused() throws IOException {
        write("a.yaml", "include: ./m.yaml");
        write("b.yaml", "format: 2");
        write("c.yaml", "parameters: 3");
        assertTrue(refusal(write("m.yaml", "include: a.yaml")).contains("in a circle"));
        assertTrue(refusal(write("m.yaml", "include: nowhere.yaml")).contains("m.yaml:1:10"));
        assertTrue(refusal(write("m.yaml", "include:")).contains("name of a file"));
        assertTrue(refusal(write("m.yaml", "format: 1\ninclude: b.yaml")).contains("format differs"));
        assertTrue(
                refusal(write("m.yaml", "parameters: {p: 1}\ninclude: c.yaml")).contains("c.yaml:1:13"));
        assertTrue(refusal(write("m.yaml", "include: [" + "b.yaml, ".repeat(101) + "]"))
                .contains("'includes'"));
        assertThrows(
                InputException.class, () -> Overrides.apply(Setting.of(Map.of()), "include", Setting.of("a.yaml")));
    }

    @Test
    void theSizeLimitCoversAllFilesTogether() throws IOException {
        Limits small = new Limits(Map.of("model_bytes", 40L, "yaml_entries", 99L, "yaml_nesting", 9L, "includes", 9L));
        write("a.yaml", "name: a text of thirty letters");
        Path model = write("m.yaml", "include: a.yaml");
        assertTrue(String.valueOf(assertThrows(InputException.class, () -> new Sources(small).readModel(model))
                        .getMessage())
                .contains("model_bytes"));
    }
}
