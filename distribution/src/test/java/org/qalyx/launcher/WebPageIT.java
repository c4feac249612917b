package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.qalyx.tests.browser.Browser;

/** One sitting at the web page of the real service. Nobody dies and nothing is discounted, so costs are plain sums. */
class WebPageIT {
    private static final String TOKEN = "the-token-of-the-web-page-test-0123456789";
    private static final String NAME = "<img src=x onerror=alert(1)> & co";
    private static final String MODEL = """
            format: 1
            name: '%s'
            horizon: 10 years
            outcomes: {cost: {discount: 0}, qaly: {discount: 0}}
            decision: {threshold: 20000}
            strategies:
              wait: {paid: 0, health: 0.5}
              treat: {paid: price, health: 0.6}
            tables:
              prices: {file: prices.csv}
            variables:
              price: {value: 'lookup(prices.amount, 0)', evidence: 5 years}
            structure:
              type: markov
              cycle: 1 year
              start: alive
              states:
                alive: {per_year: {cost: paid, qaly: health}}
            scenarios:
              endless:
                parameters.spread: {distribution: beta, alpha: 20, beta: 20}
                strategies.wait.health: spread
                structure.type: microsim
                structure.patients: 100000
                analyses.psa: {draws: 1000}
            """.formatted(NAME);
    private static final String OVERRIDE = "variables.price.extrapolation={method: revert, to: \"min(200, 300)\"}";
    /** Beyond what a JavaScript number holds exactly. */
    private static final String SEED = "123456789012345679";

    private Browser browser;

    @Test
    void aModelIsEditedRunAndCompared(@TempDir Path folder) throws Exception {
        browser = Browser.get();
        try (Served service = new Served(folder, Optional.of(TOKEN))) {
            browser.open(service.address());
            signIn();
            upload(folder);
            makeAndMendAFault();
            keepEdits();
            // Ten years at 1,234, for one more QALY.
            runAndRead("12,340");
            chooseExtrapolation();
            // Five years at 1,234 and five at 200.
            runAndRead("7,170");
            cancelARun();
            compare();
            reopen();
            Files.copy(
                    Shipped.EXAMPLE_PLUGINS.resolve("half-life.jar"),
                    Files.createDirectories(service.plugins()).resolve("half-life.jar"));
            click("#exposures option[value=half-life]");
            awaitText("#exposures", "the time in which the distance halves");
            assertFitsPhone();
            click("#override-0 + button");
            awaitText("#verdict", "No faults");
            assertQuietAndLocal(service.address().resolve("/").toString());
            browser.open(URI.create("about:blank"));
        }
    }

    private void signIn() {
        awaitText("#sign-in", "needs its token");
        browser.find("#token").sendKeys("wrong", Keys.ENTER);
        awaitText("#refusal", "did not accept");
        browser.find("#token").clear();
        browser.find("#token").sendKeys(TOKEN, Keys.ENTER);
        click("#example option[value*=waning]");
        click("#open-example");
        awaitText("#scenarios", "three_futures");
    }

    private void upload(Path folder) throws Exception {
        Path data = Files.writeString(folder.resolve("prices.csv"), "year,amount\n0,1234\n");
        browser.find("#chosen-files").sendKeys(data + "\n" + Files.writeString(folder.resolve("mine.yaml"), MODEL));
        awaitText("#exposures", "price variable, evidence to 5 years");
    }

    private void makeAndMendAFault() {
        int place = MODEL.indexOf("paid: price") + "paid: ".length();
        browser.script(
                "arguments[0].focus(); arguments[0].setSelectionRange(arguments[1], arguments[1])",
                browser.find("#text"),
                place);
        browser.find("#text").sendKeys("x");
        awaitText(".mark[data-line='8']", "xprice");
        awaitText("#faults", "mine.yaml, line 8");
        click("#file-0");
        assertEquals(List.of(), browser.findAll(".mark"));
        // The click must return to the model's tab and put the caret before the stray letter.
        click("#faults button");
        browser.driver().switchTo().activeElement().sendKeys(Keys.DELETE);
        awaitText("#verdict", "No faults");
        assertEquals(List.of(), browser.findAll(".mark"));
    }

    private void keepEdits() throws Exception {
        click("#open-example");
        awaitText("#question", "Your edits to mine.yaml");
        click("#decline");
        browser.driver().navigate().refresh();
        awaitText("#files", "edited");
        assertEquals(MODEL, Files.readString(browser.save(browser.find("#download"))));
        browser.find("#seed").sendKeys(SEED);
    }

    private void chooseExtrapolation() {
        click("#to-model");
        click("#exposures option[value=revert]");
        awaitText("#faults", "Override 1");
        browser.find("#exposures [name=to]").sendKeys("min(200, 300)");
        awaitText("#verdict", "No faults");
        assertEquals(OVERRIDE, value("#override-0"));
    }

    private void runAndRead(String cost) {
        click("#run");
        awaitText("#run-status", "done");
        assertEquals(NAME, browser.find("#run-name").getText());
        browser.driver().switchTo().frame(browser.find("iframe"));
        awaitText("[data-id=incremental]", cost);
        assertEquals("null", browser.script("return window.origin"), "The report is in a sandbox");
        browser.driver().switchTo().defaultContent();
    }

    private void cancelARun() {
        click("#to-model");
        click("#scenarios [value=endless]");
        click("#run");
        awaitText("#run-status", "running");
        click("#cancel");
        awaitText("#run-status", "cancelled");
    }

    private void compare() throws Exception {
        click("#to-runs");
        click("#runs li:nth-child(2) input");
        click("#runs li:nth-child(3) input");
        click("#compare");
        awaitText("#comparison", "12,340 7,170 -5,170");
        awaitText(".sides > :last-child", OVERRIDE);
        assertEquals(List.of(), browser.findAll("main img"));
        assertTrue(Files.readString(browser.save(browser.find("[download='diff.json']")))
                .contains("differences"));
        assertFitsPhone();
    }

    private void reopen() throws Exception {
        click(".sides > :last-child a");
        awaitText("#outcome", "results.json");
        assertTrue(Files.readString(browser.save(browser.find("[download='results.json']")))
                .contains(SEED));
        click("#reopen");
        awaitText("#verdict", "No faults");
        assertEquals(
                List.of(MODEL, SEED, "min(200, 300)"),
                List.of(value("#text"), value("#seed"), value("#exposures [name=to]")));
        assertEquals(List.of(), browser.findAll("#scenarios :checked"));
    }

    /** Chromium logs each refusal as an error, even those that are the answer sought: a fault, or a wrong token. */
    private void assertQuietAndLocal(String service) {
        String sought = ".*/api/(check .* status of 422|(session|examples) .* status of 401).*";
        assertEquals(
                List.of(),
                browser.consoleErrors().stream()
                        .filter(error -> !error.matches(sought))
                        .toList());
        assertTrue(browser.requests().contains(service + "api/check"));
        assertEquals(
                List.of(),
                browser.requests().stream()
                        .filter(address -> !address.startsWith(service))
                        .toList());
    }

    private void assertFitsPhone() {
        browser.resize(Browser.PHONE);
        assertEquals(
                0L,
                browser.script("const page = document.documentElement; return page.scrollWidth - page.clientWidth"),
                "Pixels of sideways scrolling");
        browser.resize(Browser.DESKTOP);
    }

    private String value(String selector) {
        return browser.find(selector).getDomProperty("value");
    }

    private void click(String selector) {
        awaitText(selector, "");
        browser.find(selector).click();
    }

    /** Looks in one script, since the page may replace the element between two calls. */
    private void awaitText(String selector, String text) {
        browser.await("'" + text + "' in " + selector, () -> (Boolean) browser.script("""
                const found = document.querySelector(arguments[0]);
                return Boolean((found?.closest('select') ?? found)?.checkVisibility())
                  && found.innerText.replace(/\\s+/g, ' ').includes(arguments[1]);
                """, selector, text));
    }
}
