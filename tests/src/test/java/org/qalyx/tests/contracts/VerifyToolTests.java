package org.qalyx.tests.contracts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Tool;
import org.qalyx.api.result.Result;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;

/** The class-path catalogue gives added plug-ins the bundle "test", version 1, as the jars here do. */
class VerifyToolTests {
    @TempDir
    Path folder;

    private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
    private final Tool noter = new Tool() {
        @Override
        public Signature signature() {
            return Signature.of(
                    "Takes a note.",
                    Argument.choice("note", "The note.", "default", "jar", "option", "bad")
                            .orElse("default"));
        }

        @Override
        public Result run(Arguments arguments, Context context) {
            notes.add(arguments.text("note"));
            return new Result("").put("call", arguments.text("note").equals("bad") ? notes.size() : 0);
        }
    };

    @Test
    void neverRunsAToolWithoutAnExample() throws IOException {
        Result result = verify(Map.of("jar", jar("test", "")));
        assertEquals(List.of(), notes);
        assertTrue(result.values().containsKey("passed"));
        assertNull(result.values().get("passed"));
        assertEquals(2L, result.values().get("not_checked"));
    }

    @Test
    void takesExamplesFromTheOptionBeforeThoseInTheJar() throws IOException {
        Path jar = jar("test", "tool: {noter: {note: jar}}");
        assertEquals(true, verify(Map.of("jar", jar)).values().get("passed"));
        assertEquals(Set.of("jar"), Set.copyOf(notes));
        notes.clear();
        Path example = Files.writeString(folder.resolve("mine.yaml"), "tool: {noter: [{note: option}, {note: bad}]}");
        assertEquals(
                false, verify(Map.of("jar", jar, "example", example)).values().get("passed"));
        assertEquals(Set.of("option", "bad"), Set.copyOf(notes));
    }

    @Test
    void failsARefusedExampleAndAJarWithoutPlugins() throws IOException {
        assertEquals(
                false,
                verify(Map.of("jar", jar("test", "tool: {noter: {note: other}}")))
                        .values()
                        .get("passed"));
        Result empty = verify(Map.of("jar", jar("absent", "")));
        assertEquals(false, empty.values().get("passed"));
        Harness.assertSays(empty.sentences().get(0), "declares no plug-in");
    }

    @Test
    void refusesAMisspeltExampleAndAMissingJar() throws IOException {
        Path jar = jar("test", "tool: {notr: {}}");
        Harness.assertSays(
                assertThrows(InputException.class, () -> verify(Map.of("jar", jar)))
                        .getMessage(),
                "Did you mean 'noter'?");
        Harness.assertSays(
                assertThrows(InputException.class, () -> verify(Map.of("jar", folder.resolve("none.jar"))))
                        .getMessage(),
                "is not a jar");
    }

    private Result verify(Map<String, Path> arguments) {
        return Harness.shell(new ClassPathCatalogue().with(Tool.class, "noter", noter))
                .runTool("plugins-verify", Setting.of(arguments), Harness.OPTIONS)
                .result();
    }

    private Path jar(String bundle, String examples) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", bundle + ";singleton:=true");
        manifest.getMainAttributes().putValue("Bundle-Version", "1.0");
        Path file = folder.resolve(bundle + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            if (!examples.isEmpty()) {
                out.putNextEntry(new JarEntry("META-INF/qalyx/examples.yaml"));
                out.write(examples.getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
