package org.qalyx.frontends.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What is checked before anything listens. */
class StartTest {
    @TempDir
    private Path folder;

    @Test
    void theDefaultIsLoopbackWithoutAToken() throws StartException {
        Options options = Options.parse(List.of("serve", "--plugins", "a", "--plugins=b"), Map.of());
        assertTrue(options.address().isLoopbackAddress() && options.token().isEmpty());
        assertEquals("[::1]", Options.parse(List.of("--host", "::1"), Map.of()).urlHost());
    }

    @Test
    void aWiderAddressIsAcceptedOnlyWithAToken() throws Exception {
        assertRefused("needs a token", "--host=0.0.0.0");
        assertRefused("needs a token", "--host=::");
        Path file = Files.writeString(folder.resolve("token"), "0123456789abcdef\n");
        assertTrue(Options.parse(List.of("--host=0.0.0.0", "--token-file=" + file), Map.of())
                .token()
                .isPresent());
        assertThrows(StartException.class, () -> Options.parse(List.of(), Map.of("QALYX_TOKEN", "")));
    }

    @Test
    void explainsABadOptionWithoutRepeatingASecret() throws IOException {
        assertRefused("not a port", "--port=65536");
        assertRefused("needs a value", "--data", "--json");
        assertRefused("twice", "--port=1", "--port=2");
        assertRefused("no option '--prot'", "--prot=1");
        assertRefused("cannot be read", "--token-file=" + folder.resolve("none"));
        assertFalse(assertRefused("Use --token-file", "--token=hush").contains("hush"));
        assertFalse(assertRefused("16 to 512", "--token-file=" + Files.writeString(folder.resolve("short"), "hush"))
                .contains("hush"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void uploadsCannotReachAWatchedFolderEvenThroughALink() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), plugins);
        Path data = folder.resolve("data");
        assertThrows(
                StartException.class, () -> Folders.of(folder, folder, link.resolve("new/data"), List.of(plugins)));
        assertThrows(StartException.class, () -> Folders.of(folder, folder, folder.resolve("service"), List.of()));
        assertThrows(StartException.class, () -> Folders.of(folder, folder, data, List.of(data.resolve("scratch"))));
        assertEquals(
                folder.toRealPath(),
                Folders.of(folder, folder, folder, List.of(plugins)).data());
    }

    @Test
    void settingsAreCheckedByNameAndForm() throws StartException {
        assertEquals(
                Set.of("a.example", "b"),
                Settings.of(Map.of("allowed_hosts", "A.example, b"), folder).hosts());
        Map.of("log_level", "loud", "allowed_hosts", "*", "allowed_origins", "https://a.example/", "hosts", "a")
                .forEach((name, value) ->
                        assertThrows(StartException.class, () -> Settings.of(Map.of(name, value), folder)));
    }

    @Test
    void noTextCanStartALineOfTheLog() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            StringBuilder text = new StringBuilder("\r\n\u2028$1\\");
            random.ints(50, 0, 0x2100).forEach(text::appendCodePoint);
            assertFalse(Pattern.compile("\\R|\\e")
                    .matcher(LogLine.safe(text.toString()))
                    .find());
        }
        assertEquals("co\u00fbt\\u000a", LogLine.safe("co\u00fbt\n"));
    }

    private static String assertRefused(String cause, String... arguments) {
        String message = assertThrows(StartException.class, () -> Options.parse(List.of(arguments), Map.of()))
                .getMessage();
        assertTrue(message.contains(cause), message);
        return message;
    }
}
