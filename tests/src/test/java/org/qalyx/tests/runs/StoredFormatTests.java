package org.qalyx.tests.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Every release must open this run, which release 0.1.0 stored. Never write it again: add one for each new format. */
class StoredFormatTests {
    private static final Path FORMAT_1 = Path.of("src", "test", "stored-runs", "format-1");
    private static final Pattern FREE_TO_CHANGE =
            Pattern.compile("(.*\\.)?(tables|charts|findings|warnings|draws_sha256)(\\..*)?");

    private final Shell shell = Harness.shell(Study.methods());

    @Test
    void itIsIntactAndItsValuesComeOutAgain() {
        Run found = Study.reproduce(shell, FORMAT_1);
        assertEquals(List.of(), found.value("altered"));
        for (Object item : (List<?>) found.value("results.differences")) {
            Map<String, Object> difference = ((Result) item).values();
            boolean close = difference.get("difference") instanceof Double gap && Math.abs(gap) < 1e-9;
            assertTrue(
                    close
                            || difference.get("change").equals("added")
                            || FREE_TO_CHANGE
                                    .matcher((String) difference.get("path"))
                                    .matches(),
                    difference::toString);
        }
    }

    /** Without the stored scenario and pin, the cost is 150 + 2 * 20 in place of 100 + 20. */
    @Test
    void itCanBeComparedWithANewRun(@TempDir Path folder) {
        shell.write(
                shell.run(
                        Harness.request(FORMAT_1.resolve("inputs/model.yaml"), "analyses.psa.draws=20"),
                        Harness.OPTIONS),
                folder);
        Run found = new Run(shell.diff(FORMAT_1, folder));
        assertEquals("new", found.value("decision.best.a"));
        assertEquals("old", found.value("decision.best.b"));
        assertEquals(List.of(), found.value("inputs.files"));
        Result cost = ((List<?>) found.value("results.differences"))
                .stream()
                        .map(Result.class::cast)
                        .filter(one -> one.values().get("path").equals("base_case.totals.new.cost"))
                        .findFirst()
                        .orElseThrow();
        assertEquals(70, (Double) cost.values().get("difference"), 1e-9);
    }
}
