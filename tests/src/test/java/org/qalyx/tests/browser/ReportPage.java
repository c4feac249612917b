package org.qalyx.tests.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openqa.selenium.WebElement;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.source.results.ResultTree;
import org.qalyx.tests.Harness;

/** A report, written to a folder and open in the browser. */
record ReportPage(Browser browser, Report report, Path file) {
    /** Scrolls to each chart, and answers with its title if its plotting area holds colour, which only series have. */
    private static final String DRAWN_TITLES = """
        return (async () => {
          document.querySelectorAll('details').forEach((details) => { details.open = true; });
          const titles = [];
          for (const element of document.querySelectorAll('.chart')) {
            if (!element.querySelector('canvas')) element.scrollIntoView({behavior: 'instant'});
            while (!element.querySelector('canvas')) await new Promise(requestAnimationFrame);
            const chart = echarts.getInstanceByDom(element);
            const canvas = element.querySelector('canvas');
            const scale = canvas.width / chart.getWidth();
            const {x, y, width, height} = chart.getModel().getComponent('grid').coordinateSystem.getRect();
            const area = [x, y, width, height].map((length) => length * scale);
            const pixels = canvas.getContext('2d').getImageData(...area).data;
            let coloured = false;
            for (let i = 0; i < pixels.length && !coloured; i += 4) coloured = Math.abs(pixels[i] - pixels[i + 2]) > 30;
            titles.push((coloured ? '' : 'BLANK: ') + element.getAttribute('aria-label'));
          }
          return titles;
        })();
        """;

    static ReportPage open(Report report) throws IOException {
        Browser browser = Browser.get();
        Path file = write(report);
        return new ReportPage(browser.open(file.toUri()), report, file);
    }

    static Path write(Report report) throws IOException {
        Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target", "reports")), "")
                .toAbsolutePath();
        Harness.shell().write(report, folder);
        return folder.resolve("report.html");
    }

    void assertEveryChartIsDrawn(int atLeast) {
        List<String> expected = new ArrayList<>();
        ResultTree.walk(
                report.result(), (path, result) -> result.charts().forEach(chart -> expected.add(chart.title())));
        assertTrue(expected.size() >= atLeast, expected::toString);
        List<?> drawn = (List<?>) browser.script(DRAWN_TITLES);
        assertEquals(
                List.of(),
                drawn.stream()
                        .filter(title -> title.toString().startsWith("BLANK"))
                        .toList());
        drawn.forEach(expected::remove);
        assertEquals(List.of(), expected, "Charts of the result that are not on the page");
    }

    void assertQuietAndOffline() {
        assertEquals(List.of(), browser.consoleErrors());
        assertEquals(List.of(file.toUri().toString()), browser.requests());
    }

    void assertFitsPhone() {
        browser.resize(Browser.PHONE);
        browser.script("return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
        assertEquals((long) Browser.PHONE, browser.script("return innerWidth"));
        assertEquals(
                0L,
                browser.script("const page = document.documentElement; return page.scrollWidth - page.clientWidth"),
                "Pixels of sideways scrolling");
    }

    Path save(String figure, String format) throws IOException {
        WebElement button = browser.find(figure + " [data-save=" + format + "]");
        return browser.save(button);
    }
}
