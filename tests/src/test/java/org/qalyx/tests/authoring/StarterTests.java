package org.qalyx.tests.authoring;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.engine.ModelType;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class StarterTests {
    @Test
    void everyStarterRunsWithoutAWarningAndFitsTheSchema() {
        Map.of(
                        "tree",
                        "lower_price",
                        "markov",
                        "lower_price",
                        "partitioned-survival",
                        "lasting_effect",
                        "microsim",
                        "lower_price",
                        "des",
                        "lower_price")
                .forEach((type, scenario) -> {
                    Path model = write(Harness.shell(), type);
                    String text = assertDoesNotThrow(() -> Files.readString(model));
                    assertTrue(text.startsWith("# yaml-language-server: $schema=qalyx.schema.json\n"));
                    assertTrue(Files.exists(model.resolveSibling("qalyx.schema.json")));
                    Harness.assertSays(text, "made up", "type: " + type);
                    assertEquals("", Editor.STANDARD.check(text), type);
                    assertEquals(List.of(), Harness.run(model).warnings(), type);
                    assertEquals(
                            List.of(),
                            new Run(Harness.shell().check(Harness.request(model, "@" + scenario))).warnings(),
                            type);
                });
    }

    @Test
    void overwritesNeitherAModelNorASchema() throws IOException {
        Path mine = Harness.file("mine");
        Path schema = Files.writeString(mine.resolveSibling("qalyx.schema.json"), "theirs");
        InputException fault = assertThrows(
                InputException.class, () -> Editor.tool(Harness.shell(), "new", Map.of("type", "tree", "file", mine)));
        Harness.assertSays(fault.getMessage(), "exists already", "--file");
        Editor.tool(Harness.shell(), "new", Map.of("type", "tree", "file", mine.resolveSibling("other.yaml")));
        assertEquals("mine", Files.readString(mine));
        assertEquals("theirs", Files.readString(schema));
    }

    @Test
    void anUnknownTypeListsTheInstalledOnes() {
        InputException fault = assertThrows(InputException.class, () -> write(Harness.shell(), "markof"));
        Harness.assertSays(fault.getMessage(), "Did you mean 'markov'", "partitioned-survival", "tree");
    }

    @Test
    void aThirdPartysTypeGetsASkeletonOfItsSignature() throws IOException {
        Signature signature = Signature.of(
                "An epidemic.\nIn two lines.",
                Argument.positive("contacts", "Contacts a day."),
                Argument.of(Kind.SETTING, "states", "Its own kind of states.").optional(),
                Argument.choice("mixing", "Who meets whom.", "even", "by-age").orElse("even"));
        Shell shell = Harness.shell(new ClassPathCatalogue()
                .with(ModelType.class, "sir", SchemaTests.described(ModelType.class, signature)));
        String text = Files.readString(write(shell, "sir"));
        Harness.assertSays(
                text,
                "  type: sir\n",
                "  contacts:   # Contacts a day.",
                "  # mixing: even   # Who meets whom. (one of: even, by-age)");

        Editor editor = new Editor(shell);
        Harness.assertSays(editor.check(text), "contacts");
        assertEquals(
                "", editor.check(text.replace("contacts:", "contacts: 9").replace("# states:", "states: [s, i, r]")));
    }

    private static Path write(Shell shell, String type) {
        Path model = Harness.file("").resolveSibling("new").resolve("model.yaml");
        Editor.tool(shell, "new", Map.of("type", type, "file", model));
        return model;
    }
}
