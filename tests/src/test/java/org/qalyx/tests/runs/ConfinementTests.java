package org.qalyx.tests.runs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Shell;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

class ConfinementTests {
    private final Shell shell = Harness.shell(Study.methods());

    @TempDir
    Path folder;

    private ModelRequest request(String... overrides) throws IOException {
        Study.write(folder.resolve("sent/parts/t.csv"), "key,amount\n1,20\n");
        Study.write(
                folder.resolve("sent/parts/prices.yaml"),
                "parameters: {price: 100}\ntables: {fees: {file: t.csv}, taxes: {file: ./t.csv}}");
        return Harness.request(Study.write(folder.resolve("sent/m.yaml"), Study.MODEL), overrides)
                .confinedTo(folder.resolve("sent"));
    }

    private String refusal(ModelRequest request) {
        return assertThrows(InputException.class, () -> shell.check(request)).getMessage();
    }

    @Test
    void namesAreRelativeToTheFolder() throws IOException {
        Report report = shell.run(request(), Harness.OPTIONS);
        assertEquals(
                List.of(Path.of("m.yaml"), Path.of("parts/prices.yaml"), Path.of("parts/t.csv")),
                ((Result) new Run(report).value("provenance.inputs"))
                        .values().keySet().stream().map(Path::of).toList());
        shell.write(report, folder.resolve("out"));
        assertFalse(Files.readString(folder.resolve("out/run.json"))
                .contains(folder.getFileName().toString()));
        assertEquals(true, Study.reproduce(shell, folder.resolve("out")).value("passed"));
        for (String name : List.of("none.csv", "parts", "m.yaml/x")) {
            assertFalse(refusal(request("tables.fees.file=" + name)).contains(folder.toString()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tables.fees.file='%s'",
                "tables.fees.file={index: '%s', chains: m.yaml}",
                "curves.c={family: weibull, data: {file: '%s', time: key, event: amount}}",
                "include"
            })
    void nothingOutsideIsReadOrToldOf(String route) throws IOException {
        request();
        Path outside = folder.resolve("outside/x");
        Files.createSymbolicLink(folder.resolve("sent/link"), outside);
        Files.createSymbolicLink(folder.resolve("sent/door"), outside.getParent());
        Set<String> causes = new HashSet<>();
        for (boolean exists : List.of(false, true)) {
            if (exists) {
                Study.write(outside, "key,amount\n1,1\n");
            }
            for (String name : List.of(outside.toString(), "../outside/x", "link", "door/x")) {
                ModelRequest request = route.equals("include") ? request() : request(route.formatted(name));
                if (route.equals("include")) {
                    Study.edit(request.file(), "parts/prices.yaml", "'" + name + "'");
                }
                causes.add(assertThrows(InputException.class, () -> shell.check(request))
                        .faults()
                        .get(0)
                        .cause());
            }
        }
        assertEquals(Set.of("This model may read only the files that came with it."), causes);
    }
}
