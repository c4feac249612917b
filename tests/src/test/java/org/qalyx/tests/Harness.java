package org.qalyx.tests;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.qalyx.api.InputException;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.Commands;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.qalyx.core.source.SiteLimits;

/** Runs models through the real shell and every standard method. An override is PATH=VALUE, or @name for a scenario. */
public final class Harness {
    public static final RunOptions OPTIONS = new RunOptions(RunOptions.DEFAULT_SEED, 2, Progress.NONE);

    private Harness() {}

    public static Shell shell() {
        return shell(new ClassPathCatalogue());
    }

    public static Shell shell(Catalogue catalogue) {
        return new Commands(() -> catalogue, SiteLimits::defaults, "test");
    }

    public static Path example(String name) {
        return Path.of("..", "examples", name, "model.yaml");
    }

    public static Run run(String yaml, String... overrides) {
        return run(file(yaml), overrides);
    }

    public static Run run(Path model, String... overrides) {
        return new Run(shell().run(request(model, overrides), OPTIONS));
    }

    public static String fault(String yaml, String... overrides) {
        return fault(file(yaml), overrides);
    }

    public static String fault(Path model, String... overrides) {
        return assertThrows(InputException.class, () -> run(model, overrides)).getMessage();
    }

    public static void assertSays(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
        }
    }

    public static ModelRequest request(Path model, String... overrides) {
        List<String> all = List.of(overrides);
        return new ModelRequest(
                model,
                all.stream()
                        .filter(one -> one.startsWith("@"))
                        .map(one -> one.substring(1))
                        .toList(),
                all.stream().filter(one -> !one.startsWith("@")).toList(),
                List.of());
    }

    /** Writes a model into a folder of its own under the build directory. */
    public static Path file(String yaml) {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "models")), "");
            return Files.writeString(folder.resolve("model.yaml"), yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
