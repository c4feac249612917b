package org.qalyx.tests.external;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.tests.Harness;
import org.qalyx.tests.Run;

/** Writes tables, and runs {@code voi} on them. */
final class Tables {
    private Tables() {}

    static Path file(String csv) {
        try {
            return Files.writeString(Harness.file("").resolveSibling("draws.csv"), csv)
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes options in pairs of name and value. */
    static Run voi(Object... options) {
        Map<String, Object> all = new LinkedHashMap<>();
        for (int i = 0; i < options.length; i += 2) {
            all.put((String) options[i], options[i + 1]);
        }
        return new Run(Harness.shell().runTool("voi", Setting.of(all), Harness.OPTIONS));
    }

    static String fault(Object... options) {
        return assertThrows(InputException.class, () -> voi(options)).getMessage();
    }
}
