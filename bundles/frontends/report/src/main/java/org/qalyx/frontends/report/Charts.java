package org.qalyx.frontends.report;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.qalyx.api.result.Chart;
import org.qalyx.core.decision.Phrases;

/** Puts a chart's data in the page, for the scripts to draw. */
final class Charts {
    static final int MOST_POINTS = 5000;

    private Charts() {}

    /** Writes a figure; {@code extras} are further fields of the ChartData in style.js. */
    static void write(Chart chart, Map<String, Object> extras, Html html) {
        Map<String, Object> data = new HashMap<>(extras);
        data.putAll(data(chart));
        boolean rows =
                chart.series().stream().anyMatch(series -> !series.labels().isEmpty());
        html.open("figure", "class", rows ? "plot wide" : "plot", "data-file", chart.id())
                .open("figcaption")
                .element("span", chart.title())
                .saveButtons("svg", "png")
                .close("figcaption")
                .element("div", "", "class", "chart", "data-id", chart.id(), "role", "img", "aria-label", chart.title())
                .data(data);
        if (chart.series().stream().anyMatch(series -> kept(series) < series.y().length)) {
            html.element(
                    "p",
                    "Long series are thinned to " + Phrases.number(MOST_POINTS)
                            + " points here; results.json has them all.",
                    "class",
                    "note");
        }
        html.close("figure");
    }

    static Map<String, Object> data(Chart chart) {
        return Map.of(
                "title",
                chart.title(),
                "xLabel",
                chart.xLabel(),
                "yLabel",
                chart.yLabel(),
                "series",
                chart.series().stream().map(Charts::data).toList(),
                "markers",
                chart.markers().stream()
                        .map(marker -> Map.of("label", marker.label(), "x", marker.x()))
                        .toList());
    }

    private static Map<String, Object> data(Chart.Series series) {
        int kept = kept(series);
        return Map.of(
                "mark",
                series.mark().name().toLowerCase(Locale.ROOT),
                "name",
                series.name(),
                "labels",
                series.labels(),
                "x",
                thinned(series.x(), kept),
                "y",
                thinned(series.y(), kept),
                "upper",
                thinned(series.upper(), kept));
    }

    private static int kept(Chart.Series series) {
        return series.labels().isEmpty() ? Math.min(MOST_POINTS, series.y().length) : series.y().length;
    }

    /** Keeps evenly spaced values, with the first and the last. */
    private static double[] thinned(double[] values, int kept) {
        return values.length <= kept
                ? values
                : IntStream.range(0, kept)
                        .mapToDouble(i -> values[(int) ((long) i * (values.length - 1) / (kept - 1))])
                        .toArray();
    }
}
