package org.qalyx.tests.synthesis;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Runs the command on a table given as text, with arguments written as "name=value name=a,b". */
final class Pooled {
    private Pooled() {}

    static Run run(String csv, String arguments) {
        Map<String, Object> all = new LinkedHashMap<>(Map.of("data", file(csv)));
        for (String pair : arguments.split(" ", -1)) {
            String[] parts = pair.split("=", 2);
            all.put(parts[0], parts[1].contains(",") ? List.of(parts[1].split(",", -1)) : parts[1]);
        }
        return new Run(Harness.shell().runTool("synthesize", Setting.of(all), Harness.OPTIONS));
    }

    static void refuses(String csv, String arguments, String... parts) {
        Harness.assertSays(
                String.valueOf(assertThrows(InputException.class, () -> run(csv, arguments))
                        .getMessage()),
                parts);
    }

    static double item(Run run, String list, int index) {
        return ((Number) ((List<?>) run.value(list)).get(index)).doubleValue();
    }

    private static String file(String csv) {
        try {
            return Files.writeString(Harness.file("").resolveSibling("trials #1.csv"), csv)
                    .toAbsolutePath()
                    .toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
