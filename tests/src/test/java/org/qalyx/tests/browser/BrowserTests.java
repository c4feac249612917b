package org.qalyx.tests.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.tests.Harness;

/** The checks that other tests expect to come back empty do notice a faulty page. */
class BrowserTests {
    @Test
    void errorsAndRequestsAreSeen(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("page.html"), "<img src='absent.png'><script>undefinedFunction()</script>");
        Browser browser = Browser.get().open(page.toUri());
        assertEquals(
                List.of(
                        page.toUri().toString(),
                        folder.resolve("absent.png").toUri().toString()),
                browser.requests().stream().distinct().toList());
        Harness.assertSays(browser.consoleErrors().toString(), "undefinedFunction");
    }
}
