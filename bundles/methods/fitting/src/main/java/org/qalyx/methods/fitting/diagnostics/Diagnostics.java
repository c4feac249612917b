package org.qalyx.methods.fitting.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;
import org.qalyx.core.numerics.ProductLimit;

/** Sets fitted curves against the data that they came from. */
public final class Diagnostics {
    private static final double Z = Normal.quantile(0.975);
    private static final int STEPS = 100;
    private static final double ROUNDING = 1e-9;

    private Diagnostics() {}

    /** Patients who share a curve, and the curves fitted to them by name, in the data's unit of time. */
    public record Group(String label, SurvivalData data, Map<String, Curve> fitted) {}

    /**
     * Adds values under {@code kaplan_meier.LABEL}, two charts for each group and one for all.
     *
     * @param horizon how far to draw the fitted curves; they cover follow-up in any case
     * @param unit the data's unit of time, or an empty text
     */
    public static void describe(List<Group> groups, double horizon, String unit, Result into) {
        String time = unit.isEmpty() ? "Time" : "Time (" + unit + ")";
        Chart logs = new Chart(
                "log_cumulative_hazard", "Log cumulative hazard", "Log t" + time.substring(1), "Log cumulative hazard");
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            ProductLimit table = ProductLimit.of(group.data());
            String label = group.label().isEmpty() ? "all" : group.label();
            into.at("kaplan_meier", label)
                    .put("patients", group.data().size())
                    .put("events", events(group.data()))
                    .put("median", median(table))
                    .put("last_follow_up", table.lastFollowUp());
            String id = groups.size() == 1 ? "" : "_" + (i + 1);
            String whose = groups.size() == 1 ? "" : ": " + label;
            Chart survival = new Chart("survival" + id, "Observed and fitted survival" + whose, time, "Survival");
            Chart hazard = new Chart("hazard" + id, "Smoothed and fitted hazards" + whose, time, "Hazard");
            kaplanMeier(table, survival);
            Plot.Points smooth = SmoothedHazard.of(group.data(), table.times(), table.events(), table.atRisk());
            if (smooth.x().length > 0) {
                hazard.line("Smoothed", smooth.x(), smooth.y());
            }
            double[] grid = grid(table.lastFollowUp(), horizon);
            // A hazard may be infinite at time zero itself.
            double[] later = Arrays.copyOfRange(grid, 1, grid.length);
            group.fitted().forEach((name, curve) -> {
                Plot.line(survival, name, grid, t -> Portable.exp(-curve.cumulativeHazard(t)));
                Plot.line(hazard, name, later, curve::hazard);
            });
            into.add(survival.marker("End of follow-up", table.lastFollowUp()));
            into.add(hazard.marker("End of follow-up", table.lastFollowUp()));
            logCumulativeHazard(group, table, whose, logs);
        }
        into.add(logs);
    }

    static double events(SurvivalData data) {
        double events = 0;
        for (int i = 0; i < data.size(); i++) {
            events += data.events()[i] ? data.weights()[i] : 0;
        }
        return events;
    }

    /** Where the curve rests on one half exactly, the median is midway along that step, as for a plain sample. */
    private static @Nullable Double median(ProductLimit table) {
        for (int i = 0; i < table.size(); i++) {
            if (table.survival()[i] < 0.5 + ROUNDING) {
                boolean resting = table.survival()[i] > 0.5 - ROUNDING && i + 1 < table.size();
                return resting ? (table.times()[i] + table.times()[i + 1]) / 2 : table.times()[i];
            }
        }
        return null;
    }

    private static void kaplanMeier(ProductLimit table, Chart chart) {
        int[] kept = Plot.thin(table.size(), Plot.MOST_POINTS / 2 - 1);
        int steps = kept.length + 1;
        double[] x = new double[2 * steps];
        double[] y = new double[2 * steps];
        double[] lower = new double[2 * steps];
        double[] upper = new double[2 * steps];
        // Each step has a point at both ends, so that the band too has square corners.
        for (int i = 0; i < x.length; i++) {
            int step = i / 2;
            int corner = (i + 1) / 2;
            x[i] = corner == 0 ? 0 : corner == steps ? table.lastFollowUp() : table.times()[kept[corner - 1]];
            y[i] = step == 0 ? 1 : table.survival()[kept[step - 1]];
            double logError = step == 0 || y[i] == 0 ? 0 : Math.sqrt(table.variance()[kept[step - 1]]) / y[i];
            lower[i] = y[i] * Portable.exp(-Z * logError);
            upper[i] = Math.min(1, y[i] * Portable.exp(Z * logError));
        }
        chart.band("95% interval", x, lower, upper).steps("Kaplan-Meier", x, y);
    }

    /** Follow-up gets half of the points, however long the tail. */
    private static double[] grid(double last, double horizon) {
        double[] observed = Plot.grid(0, last, STEPS);
        return horizon > last && Double.isFinite(horizon)
                ? DoubleStream.concat(
                                Arrays.stream(observed),
                                Arrays.stream(Plot.grid(last, horizon, STEPS)).skip(1))
                        .toArray()
                : observed;
    }

    private static void logCumulativeHazard(Group group, ProductLimit table, String whose, Chart chart) {
        Plot.Points points = Plot.of(
                Arrays.stream(table.times()).map(Portable::log).toArray(),
                Arrays.stream(table.survival())
                        .map(s -> Portable.log(-Portable.log(s)))
                        .toArray());
        double[] x = points.x();
        if (x.length == 0) {
            return;
        }
        chart.steps("Kaplan-Meier" + whose, x, points.y());
        // With several groups the question is whether they are parallel, which fitted lines would hide.
        if (whose.isEmpty()) {
            double[] grid = Plot.grid(x[0], x[x.length - 1], STEPS);
            group.fitted()
                    .forEach((name, curve) ->
                            Plot.line(chart, name, grid, at -> Portable.log(curve.cumulativeHazard(Portable.exp(at)))));
        }
    }
}
