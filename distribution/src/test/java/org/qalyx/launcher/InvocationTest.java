package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InvocationTest {
    @Test
    void findsTheCommandAmongOptions() {
        assertTrue(Invocation.of("--plugins", "a", "--json", "serve", "--port", "1")
                .is("serve"));
        assertFalse(Invocation.of("--plugins", "serve", "run").is("serve"));
        assertFalse(Invocation.of("run", "serve").is("serve"));
        assertEquals(
                List.of("a", "b"),
                Invocation.of("--plugins=a", "run", "--plugins", "b", "--", "--plugins=c")
                        .pluginFolders());
    }

    @Test
    void loadsAJarOnlyToVerifyOrInstallIt(@TempDir Path folder) throws IOException {
        Path jar = Files.createFile(folder.resolve("ours.jar")).toRealPath();
        String name = jar.toString();
        assertEquals(
                Optional.of(jar),
                Invocation.of("plugins", "install", "--site", "--out", "x.jar", name)
                        .candidate());
        assertEquals(
                Optional.of(jar),
                Invocation.of("plugins", "verify", "--only", "x", name).candidate());
        assertEquals(Optional.empty(), Invocation.of("plugins", "remove", name).candidate());
        assertEquals(
                Optional.empty(),
                Invocation.of("plugins", "install", name, "--help").candidate());
    }
}
