package org.qalyx.tests.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.tests.ClassPathCatalogue;
import org.qalyx.tests.Harness;
import org.w3c.dom.Element;

/** report.html as a reader meets it. Expected values are those written in the models. */
class ReportPageTests {
    private static final String MARKUP = "</script><img src=x onerror=window.injected=1>";
    private static final String FORMULA = "=HYPERLINK(\"#A1\",\"open\")";

    /** The ICER is 15,500, to within 0.1% in any draw. */
    private static final String TREE = """
        format: 1
        name: A choice
        outcomes: {cost: {}, qaly: {}}
        decision: {threshold: 20000, thresholds: [0, 15400, 15600, 20000]}
        strategies:
          tablets: {price: 0, gain: 0}
          stent: {price: 15500, gain: benefit}
        parameters:
          benefit: {distribution: uniform, min: 0.999, max: 1.001}
        structure: {type: tree, start: end, nodes: {end: {on_entry: {cost: price, qaly: gain}}}}
        analyses: {psa: {draws: 100}}
        """;

    private static final String MANY_ANALYSES = """
        format: 1
        name: Many analyses
        horizon: 10 years
        outcomes: {drug: {discount: 3%}, care: {discount: 3%}, qaly: {discount: 3%}}
        decision:
          cost: [drug, care]
          threshold: 20000
          population: {incidence: 5000, horizon: 10, discount: 3%, first_year: discounted}
        strategies:
          old: {price: 0, ratio: 1}
          new: {price: 6000, ratio: effect}
        parameters:
          hr: {distribution: normal, mean: 0.7, se: 0.1, source: A source whose name is far too long for the screen of a phone}
          utility: {distribution: beta, mean: 0.7, se: 0.05}
        variables:
          effect: {value: hr, evidence: 4 years, extrapolation: {method: revert, to: 1, over: 2}}
        curves:
          baseline: {family: weibull, shape: 1.2, scale: 8}
          death: {base: baseline, hazard_ratio: ratio}
        structure:
          type: markov
          cycle: 1 year
          start: alive
          states:
            alive: {on_entry: {drug: price}, per_year: {care: 900, qaly: utility}, to: {dead: {curve: death}}}
            dead: {}
        analyses:
          psa: {draws: 300}
          one-way: {}
          net-benefit-over-time: {}
          evppi: {}
          enbs:
            study: {design: normal, parameter: hr, sd_by_arm: {new: 1, old: 1}}
            method: gam
            fixed_cost: 500000
            cost_per_patient: 1500
            duration: 0
        """;

    @BeforeEach
    void needsBrowser() {
        Browser.get();
    }

    @Test
    void everyChartOfManyAnalysesDrawsOfflineAndFitsAPhone() throws IOException {
        ReportPage page = ReportPage.open(Harness.run(MANY_ANALYSES).report());
        page.assertEveryChartIsDrawn(12);
        Harness.assertSays(page.browser().find("figure.diagram svg").getText(), "alive", "dead", "curve death");
        page.assertFitsPhone();
        page.assertQuietAndOffline();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fit", "synthesize", "voi"})
    void everyChartOfACommandDraws(String command, @TempDir Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder(command.equals("voi") ? "p,cost_a,qaly_a,cost_b,qaly_b\n" : "x,y\n");
        for (int row = 0; row < (command.equals("synthesize") ? 6 : 200); row++) {
            double x = 0.1 + random.nextDouble();
            csv.append(command.equals("voi") ? x + ",0,0,12000," + x : x + "," + (command.equals("fit") ? 1 : 0.2))
                    .append('\n');
        }
        String data = Files.writeString(folder.resolve("data.csv"), csv).toString();
        Map<String, Object> arguments = switch (command) {
            case "fit" -> Map.of("data", data, "time", "x", "event", "y");
            case "synthesize" -> Map.of("data", data, "effect", "x", "se", "y");
            default -> Map.of("psa_file", data, "threshold", 20000);
        };
        ReportPage page = ReportPage.open(Harness.shell().runTool(command, Setting.of(arguments), Harness.OPTIONS));
        page.assertEveryChartIsDrawn(1);
        page.assertFitsPhone();
        page.assertQuietAndOffline();
    }

    @Test
    void sliderChangesTheDecisionAtTheIcer() throws IOException {
        ReportPage page = ReportPage.open(Harness.run(TREE).report());
        WebElement decision = page.browser().find("#decision");
        WebElement slider = page.browser().find("#threshold");
        Harness.assertSays(decision.getText(), "At 20,000 per QALY, stent is the most");
        slider.sendKeys(Keys.ARROW_LEFT);
        Harness.assertSays(decision.getText(), "At 15,600 per QALY, stent is the most");
        slider.sendKeys(Keys.ARROW_LEFT);
        Harness.assertSays(decision.getText(), "At 15,400 per QALY, tablets is the most");
        page.browser().find("#reset").click();
        Harness.assertSays(decision.getText(), "At 20,000 per QALY, stent is the most");
        page.assertQuietAndOffline();
    }

    @Test
    void thirdPartysAnalysisAppearsAndSaves() throws Exception {
        ReportPage page = ReportPage.open(withOwnAnalysis(TREE.replace("0.999", "0.5"), "Wards"));
        page.assertEveryChartIsDrawn(2);
        Harness.assertSays(page.browser().find("main").getText(), "Beds needed", "Wards need more beds.");
        assertEquals(
                List.of("Place,Beds", "Wards,-1234.56789"), Files.readAllLines(page.save("[data-id=beds]", "csv")));
        Harness.assertSays(svg(page.save("[data-file=bed_bars]", "svg")).getTextContent(), "Beds by place", "Wards");
        for (String figure : List.of("[data-file=bed_bars]", "figure.diagram")) {
            BufferedImage png = ImageIO.read(page.save(figure, "png").toFile());
            int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
            assertTrue(
                    Arrays.stream(pixels)
                                    .filter(pixel -> Math.abs((pixel >> 16 & 255) - (pixel & 255)) > 10)
                                    .count()
                            > 1000,
                    figure + " is blank");
        }
        page.assertQuietAndOffline();
    }

    @Test
    void namesStayTextInPageTooltipAndSavedFiles() throws Exception {
        String model = TREE.replace("A choice", "'" + MARKUP + "'")
                .replace("stent", "'" + MARKUP + "'")
                .replace("tablets", "'" + FORMULA + "'")
                .replace("{end: {", "{end: {label: '" + MARKUP + "', ");
        ReportPage page = ReportPage.open(withOwnAnalysis(model, MARKUP));
        Browser browser = page.browser();
        assertEquals(MARKUP, browser.find("h1").getText());
        browser.find("#threshold").sendKeys(Keys.ARROW_LEFT);
        Harness.assertSays(browser.find("#decision").getText(), MARKUP, FORMULA);

        WebElement bars = browser.find("[data-file=bed_bars] .chart");
        browser.script("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", bars);
        List<?> bar = (List<?>) browser.script(
                "const chart = echarts.getInstanceByDom(arguments[0]);"
                        + " const [x, y] = chart.convertToPixel('grid', [50, 0]); return [x - chart.getWidth() / 2, y - chart.getHeight() / 2]",
                bars);
        new Actions(browser.driver())
                .moveToElement(bars, ((Number) bar.get(0)).intValue(), ((Number) bar.get(1)).intValue())
                .perform();
        browser.await(
                "the tooltip",
                () -> browser.findAll("[data-file=bed_bars] .tip").stream()
                        .anyMatch(tip -> tip.getText().contains(MARKUP)));

        String csv = Files.readString(page.save("[data-id=incremental]", "csv"));
        Harness.assertSays(csv, "\n\"'" + FORMULA.replace("\"", "\"\"") + "\",", "\n" + MARKUP + ",");
        for (String figure : List.of("[data-file=bed_bars]", "figure.diagram")) {
            Element svg = svg(page.save(figure, "svg"));
            Harness.assertSays(svg.getTextContent(), "</script><img");
            assertEquals(0, svg.getElementsByTagName("img").getLength());
        }
        assertEquals(List.of(), browser.findAll("img"));
        assertNull(browser.script("return window.injected"));
        page.assertFitsPhone();
        page.assertQuietAndOffline();
    }

    private static Element svg(Path file) throws Exception {
        Element root = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
        assertEquals("http://www.w3.org/2000/svg", root.getAttribute("xmlns"));
        return root;
    }

    private static Report withOwnAnalysis(String model, String place) {
        Analysis beds = new Analysis() {
            @Override
            public Signature signature() {
                return Signature.of("Counts beds.");
            }

            @Override
            public Result run(Arguments arguments, AnalysisContext context) {
                return new Result("Beds needed")
                        .say(place + " need more beds.")
                        .add(new Table("beds", "Beds")
                                .column("Place", Table.Format.TEXT)
                                .column("Beds", Table.Format.NUMBER)
                                .row(place, -1234.56789))
                        .add(new Chart("bed_bars", "Beds by place", "Beds", "")
                                .bars("Beds", List.of(place), new double[] {0}, new double[] {100}));
            }
        };
        return Harness.shell(new ClassPathCatalogue().with(Analysis.class, "beds", beds))
                .run(Harness.request(Harness.file(model), "analyses.beds={}"), Harness.OPTIONS);
    }
}
