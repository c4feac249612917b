package org.qalyx.tests.browser;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The one headless browser of all tests. Without Chromium, a test that asks for it is skipped. For one thread. */
public final class Browser {
    public static final int DESKTOP = 1200;
    public static final int PHONE = 360;
    private static final int PATIENCE_MILLIS = 30_000;
    private static final int PAUSE_MILLIS = 25;
    private static Browser shared;

    private final Chromium driver;
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();

    private Browser(Chromium driver) {
        this.driver = driver;
    }

    public static synchronized Browser get() {
        if (shared == null) {
            try {
                shared = new Browser(Chromium.start());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return shared;
    }

    /** Loads a page at desktop width, forgetting the errors and requests of earlier ones. */
    public Browser open(URI page) {
        driver.get("about:blank");
        resize(DESKTOP);
        readLogs();
        errors.clear();
        requests.clear();
        driver.get(page.toString());
        return this;
    }

    public void resize(int width) {
        driver.devtools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    public WebDriver driver() {
        return driver;
    }

    public WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    public List<WebElement> findAll(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Runs the body of a function in the page. A promise that it returns is awaited. */
    public Object script(String body, Object... arguments) {
        return driver.executeScript(body, arguments);
    }

    public List<String> consoleErrors() {
        readLogs();
        return List.copyOf(errors);
    }

    /** Returns the addresses that the page asked for, its own first, apart from data that it holds itself. */
    public List<String> requests() {
        readLogs();
        return List.copyOf(requests);
    }

    /** Clicks something, and returns the file that this saves. */
    public Path save(WebElement button) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "downloads")), "")
                .toAbsolutePath();
        driver.devtools("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        script("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", button);
        button.click();
        await("a saved file", () -> saved(folder).isPresent());
        return saved(folder).orElseThrow();
    }

    public void await(String what, BooleanSupplier condition) {
        for (int waited = 0; !condition.getAsBoolean(); waited += PAUSE_MILLIS) {
            assertTrue(waited < PATIENCE_MILLIS, () -> "Waited in vain for " + what + ". Console: " + consoleErrors());
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException stop) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(stop);
            }
        }
    }

    /** While Chromium writes, the folder has a hidden or partial file, and perhaps an empty one under the final name. */
    private static Optional<Path> saved(Path folder) {
        String[] names = folder.toFile().list();
        return names.length == 1 && !names[0].startsWith(".") && !names[0].endsWith(".crdownload")
                ? Optional.of(folder.resolve(names[0]))
                        .filter(file -> file.toFile().length() > 0)
                : Optional.empty();
    }

    private void readLogs() {
        for (LogEntry entry : driver.manage().logs().get(LogType.BROWSER)) {
            if (entry.getLevel().intValue() >= Level.SEVERE.intValue()) {
                errors.add(entry.getMessage());
            }
        }
        for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
            Object event = at(new Json().toType(entry.getMessage(), Json.MAP_TYPE), "message");
            Object url = switch (at(event, "method").toString()) {
                case "Network.requestWillBeSent" -> at(event, "params", "request", "url");
                case "Network.webSocketCreated" -> at(event, "params", "url");
                default -> null;
            };
            if (url instanceof String address && !address.startsWith("data:") && !address.startsWith("blob:")) {
                requests.add(address);
            }
        }
    }

    private static Object at(Object json, String... keys) {
        Object here = json;
        for (String key : keys) {
            here = ((Map<?, ?>) here).get(key);
        }
        return here;
    }
}
