package org.qalyx.methods.fitting.diagnostics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.qalyx.methods.fitting.diagnostics.Samples.number;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalData;

class DiagnosticsTest {
    private static Result describe(SurvivalData data, Curve curve) {
        Result result = new Result("");
        Diagnostics.describe(List.of(new Diagnostics.Group("all", data, Map.of("fit", curve))), 100, "weeks", result);
        return result;
    }

    @Test
    void matchesROnTheLeukaemiaTrial() {
        // survfit of R's survival 3.5-3.
        Result result = describe(Samples.of(Samples.TREATED), t -> t / 40);
        assertEquals(23, number(result.at("kaplan_meier", "all"), "median"));
        assertEquals(9, number(result.at("kaplan_meier", "all"), "events"));
        Chart chart = result.charts().get(0);
        assertEquals(35, chart.markers().get(0).x());
        Chart.Series band = chart.series().get(0);
        assertArrayEquals(new double[] {0, 6, 6, 7}, Arrays.copyOf(band.x(), 4));
        assertEquals(0.7198171, band.y()[2], 1e-7);
        assertEquals(0.8073720, band.upper()[band.y().length - 1], 1e-7);
        double[] fitted = chart.series().get(2).y();
        assertEquals(StrictMath.exp(-2.5), fitted[fitted.length - 1], 1e-12);
    }

    @Test
    void recoversALinearHazardUpToBothEndsInFewPoints() {
        // Evenly spaced quantiles of H = t + t^2 / 2, censored at 1.
        double[] times = IntStream.range(0, 20_000)
                .mapToDouble(i -> Math.sqrt(1 - 2 * StrictMath.log((i + 0.5) / 20_000)) - 1)
                .map(t -> t > 1 ? -1 : t)
                .toArray();
        Result result = describe(Samples.of(times), t -> t + t * t / 2);
        Chart.Series smooth = result.charts().get(1).series().get(0);
        assertEquals(0, smooth.x()[0]);
        assertEquals(1, smooth.x()[smooth.x().length - 1]);
        for (int i = 0; i < smooth.x().length; i++) {
            assertEquals(1 + smooth.x()[i], smooth.y()[i], 0.01);
        }
        Chart.Series logs = result.charts().get(2).series().get(0);
        assertEquals(StrictMath.log(1.5), logs.y()[logs.y().length - 1], 1e-3);
        result.charts().forEach(chart -> chart.series().forEach(series -> assertTrue(series.x().length <= 300)));
    }

    @Test
    void copesWithEdges() {
        Curve abrupt = t -> t > 1 ? Double.POSITIVE_INFINITY : Math.sqrt(t);
        assertEquals(2.5, number(describe(Samples.of(1, 2, 3, 4), abrupt).at("kaplan_meier", "all"), "median"));
        assertEquals(0, number(describe(Samples.of(0), abrupt).at("kaplan_meier", "all"), "median"));
        assertNull(describe(Samples.of(-1, -2), abrupt)
                .at("kaplan_meier", "all")
                .values()
                .get("median"));
    }
}
