package org.qalyx.tests.browser;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.CommandInfo;
import org.openqa.selenium.remote.HttpCommandExecutor;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.openqa.selenium.remote.http.HttpMethod;

/** Drives the installed Chromium. Selenium's ChromeDriver is avoided, since it brings a manager that downloads. */
final class Chromium extends RemoteWebDriver {
    private static final String DEVTOOLS = "devtools";
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-dev-shm-usage",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1");

    private Chromium(URL driver, ChromeOptions options) {
        super(
                new HttpCommandExecutor(
                        Map.of(DEVTOOLS, new CommandInfo("/session/:sessionId/goog/cdp/execute", HttpMethod.POST)),
                        driver),
                options);
    }

    /** Starts a browser with an empty profile, which ends with the tests. */
    static Chromium start() throws IOException {
        Path browser = find("QALYX_CHROMIUM", "chromium", "chromium-browser", "google-chrome");
        Path driver = find("QALYX_CHROMEDRIVER", "chromedriver");
        Process process = new ProcessBuilder(driver.toString(), "--port=0")
                .redirectErrorStream(true)
                .start();
        try {
            Chromium chromium = new Chromium(address(process), options(browser));
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                try {
                    chromium.quit();
                } finally {
                    end(process);
                }
            }));
            return chromium;
        } catch (IOException | RuntimeException failure) {
            end(process);
            throw failure;
        }
    }

    void devtools(String command, Map<String, Object> parameters) {
        execute(DEVTOOLS, Map.of("cmd", command, "params", parameters));
    }

    private static void end(Process driver) {
        driver.descendants().forEach(ProcessHandle::destroy);
        driver.destroy();
    }

    private static ChromeOptions options(Path browser) {
        ChromeOptions options = new ChromeOptions().setBinary(browser.toFile()).addArguments(FLAGS);
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root with its sandbox on.
            options.addArguments("--no-sandbox");
        }
        LoggingPreferences logs = new LoggingPreferences();
        logs.enable(LogType.BROWSER, Level.ALL);
        logs.enable(LogType.PERFORMANCE, Level.ALL);
        options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
        return options;
    }

    private static URL address(Process driver) throws IOException {
        BufferedReader output = driver.inputReader();
        Pattern started = Pattern.compile("started successfully on port (\\d+)");
        StringBuilder said = new StringBuilder();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher port = started.matcher(line);
            if (port.find()) {
                // A full pipe would stall the driver.
                Thread drain = new Thread(() -> output.lines().forEach(System.err::println));
                drain.setDaemon(true);
                drain.setUncaughtExceptionHandler((thread, closed) -> {});
                drain.start();
                return URI.create("http://127.0.0.1:" + port.group(1)).toURL();
            }
            said.append('\n').append(line);
        }
        throw new IOException("chromedriver did not start:" + said);
    }

    private static Path find(String setting, String... names) {
        String stated = System.getenv(setting);
        if (stated != null) {
            assertTrue(Files.isExecutable(Path.of(stated)), setting + " names no program: " + stated);
            return Path.of(stated);
        }
        String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
        return Stream.of(names)
                .flatMap(name -> Stream.of(name, name + ".exe"))
                .flatMap(name -> Stream.of(folders).map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> missing(names[0] + " is neither on PATH nor named by " + setting + "."));
    }

    private static Path missing(String cause) {
        assertNull(System.getenv("QALYX_REQUIRE_BROWSER"), "QALYX_REQUIRE_BROWSER is set, but " + cause);
        System.err.println("Skipping a browser test: " + cause);
        return Assumptions.abort(cause);
    }
}
