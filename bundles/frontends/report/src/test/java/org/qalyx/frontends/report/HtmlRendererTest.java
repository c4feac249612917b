package org.qalyx.frontends.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Comparison;

class HtmlRendererTest {
    static Simulation simulation(boolean lessIsBetter, double[][][] totals) {
        Decision decision = new Decision(
                List.of("cost"),
                List.of("qaly"),
                lessIsBetter,
                OptionalDouble.of(100),
                List.of(0.0, 50.0, 200.0),
                "GBP",
                Setting.of(""));
        int count = totals[0][0].length;
        return new Simulation(
                new Draws(Map.of(), count, count), List.of("old", "new"), List.of("cost", "qaly"), decision, totals);
    }

    private static String page(Result result) throws IOException {
        return HtmlRenderer.page(new Report(result, Optional.empty()));
    }

    private static int count(String page, String part) {
        return page.split(Pattern.quote(part), -1).length - 1;
    }

    /** The new strategy costs 100 more, and gains or avoids 0.5 or 1.5: an ICER of 100, and a tie there. */
    @Test
    void theSliderDecidesAsTheClosedFormDoes() {
        for (int sign : new int[] {1, -1}) {
            Simulation draws =
                    simulation(sign < 0, new double[][][] {{{0, 0}, {0, 0}}, {{100, 100}, {sign * 0.5, sign * 1.5}}});
            Stops stops = new Stops(draws, Comparison.ofMeans(draws));
            assertEquals(
                    List.of("old", "old", "new", "new"),
                    stops.all().stream().map(Stops.Stop::best).toList());
            String stated = String.join(" ", stops.start().sentences());
            assertEquals(100, stops.start().threshold());
            assertTrue(stated.contains("old and new tie") && stated.endsWith("is 50%."), stated);
            // At 200 the first draw is tied and shared, and the second is won.
            assertTrue(String.join(" ", stops.all().get(3).sentences()).endsWith("is 75%."));
        }
    }

    @Test
    void aMillionDrawsStaySmallAndAllCount() throws IOException {
        int count = 1_000_000;
        SplittableRandom random = new SplittableRandom(1);
        double[] effects = IntStream.range(0, count)
                .mapToDouble(i -> (i < 123_000 ? 0 : 2) + random.nextDouble() / 2)
                .toArray();
        double[] costs = random.doubles(count, 90, 110).toArray();
        Simulation draws =
                simulation(false, new double[][][] {{new double[count], new double[count]}, {costs, effects}});
        String page = HtmlRenderer.page(new Report(new Result("Big"), Optional.of(draws)));
        assertTrue(page.getBytes(StandardCharsets.UTF_8).length < 5_000_000);
        assertTrue(page.contains("best choice at 100 GBP per QALY is 87.7%."));
        assertTrue(page.contains("shows 2,000 of the 1,000,000 draws"));
    }

    @Test
    void everyPartOfAnUnknownResultAppearsOnce() throws IOException {
        Result inner = new Result("Inner title")
                .say("Inner finding.")
                .add(new Table("mine", "T").column("a", Table.Format.COUNT).row(1))
                .add(new Chart("ours", "C", "x", "y").bars("s", List.of("a"), new double[] {0}, new double[] {1}));
        Result top = new Result("Top")
                .say("Top finding.")
                .put("listed", List.of(inner))
                .put("warnings", List.of("Take care."));
        String page = page(top);
        for (String part : List.of(
                "Inner title",
                "Inner finding.",
                "Top finding.",
                "data-id=\"mine\"",
                "data-id=\"ours\"",
                "Take care.",
                "id=\"warning-flag\"")) {
            assertEquals(1, count(page, part), part);
        }
        assertEquals(page, page(top));
    }

    @Test
    void textStaysText() throws IOException {
        String name = "</script><blink a=\"b\">";
        Result top = new Result(name)
                .say(name)
                .put("warnings", List.of(name))
                .add(new Table(name, name).column(name, Table.Format.TEXT).row(name))
                .add(new Chart(name, name, name, name)
                        .bars(name, List.of(name), new double[] {0}, new double[] {1})
                        .marker(name, 0));
        top.at("model", "diagram")
                .put("places", List.of(Map.of("name", name, "kind", "state")))
                .put("links", List.of(Map.of("from", name, "to", name, "label", name)));
        String page = page(top);
        assertFalse(page.contains("<blink"));
        assertTrue(page.contains("<h1>&lt;/script&gt;&lt;blink a=&quot;b&quot;&gt;</h1>"));
    }

    @Test
    void aLongTableIsFoldedAndNamesItsFile() throws IOException {
        Table table = new Table("trace", "T").column("n", Table.Format.COUNT).asDetail();
        IntStream.range(0, 3000).forEach(table::row);
        Result top = new Result("");
        top.at("a b").add(table);
        String page = page(top);
        assertEquals(250, count(page, "<td data-v="));
        assertTrue(page.contains("<summary>T (3,000 rows)"));
        assertTrue(page.contains("first 250 of 3,000 rows. The whole table is in tables/a_b-trace.csv."));
    }

    @Test
    void roundingHidesNeitherASmallValueNorADoubt() {
        assertEquals("0.002%", Tables.shown(2e-5, Table.Format.PROBABILITY));
        assertEquals("over 99.9%", Tables.shown(0.99999, Table.Format.PROBABILITY));
        assertEquals("-0.004", Tables.shown(-0.004, Table.Format.MONEY));
        assertEquals("1,234,568", Tables.shown(1234567.8, Table.Format.MONEY));
    }
}
