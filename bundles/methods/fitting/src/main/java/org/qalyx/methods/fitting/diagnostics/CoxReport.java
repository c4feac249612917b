package org.qalyx.methods.fitting.diagnostics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.IncompleteGamma;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** Reports a Cox model's hazard ratios, and whether the data bear out proportional hazards. */
public final class CoxReport {
    private static final double Z = Normal.quantile(0.975);
    private static final double LEVEL = 0.05;
    private static final int MOST_BINS = 10;

    private CoxReport() {}

    /**
     * Adds the model's values, table, charts and findings to a result, or a warning if it has no finite estimate.
     *
     * @param design a row of values for each term, with one for each patient
     */
    public static void describe(SurvivalData data, List<String> terms, double[][] design, Result into) {
        if (terms.isEmpty()) {
            return;
        }
        double[][] rows = new double[data.size()][terms.size()];
        double[] scales = new double[terms.size()];
        Arrays.setAll(scales, term -> standardise(design[term], rows, term));
        double events = Diagnostics.events(data);
        PartialLikelihood likelihood = new PartialLikelihood(data, rows);
        CoxFit fit = CoxFit.of(likelihood, terms.size(), events);
        into.put("converged", fit.status() == CoxFit.Status.CONVERGED);
        if (fit.status() != CoxFit.Status.CONVERGED) {
            into.warn(failure(fit, terms));
            return;
        }
        into.put("log_likelihood", fit.logLikelihood());
        Proportionality test = new Proportionality(data, likelihood, fit, events);
        Table table = new Table("cox", "Cox model")
                .column("Term", Format.TEXT)
                .column("Hazard ratio", Format.NUMBER)
                .column("Lower 95%", Format.NUMBER)
                .column("Upper 95%", Format.NUMBER)
                .column("p", Format.NUMBER)
                .column("p, proportional hazards", Format.NUMBER);
        List<String> doubtful = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            double beta = fit.beta()[i] / scales[i];
            double se = Math.sqrt(fit.covariance()[i][i]) / scales[i];
            double p = 2 * Normal.upperTail(Math.abs(beta / se));
            Result term = into.at("terms", terms.get(i))
                    .put("coefficient", beta)
                    .put("se", se)
                    .put("hazard_ratio", ratio(beta))
                    .put("lower", ratio(beta - Z * se))
                    .put("upper", ratio(beta + Z * se))
                    .put("p", p);
            Double trend = putTest(term, test.chiSquare(i), 1);
            table.row(terms.get(i), ratio(beta), ratio(beta - Z * se), ratio(beta + Z * se), p, trend);
            if (trend != null && trend < LEVEL) {
                doubtful.add(terms.get(i) + " (" + pValue(trend) + ")");
            }
            into.add(chart(i, terms.get(i), test, beta, scales[i]));
        }
        into.add(table).say(finding(putTest(into, test.overall(), terms.size()), doubtful));
        if (Arrays.stream(data.weights()).anyMatch(weight -> weight != Math.rint(weight))) {
            into.warn("The Cox model's intervals and tests count each weight as that many patients. With matching or"
                    + " inverse-probability weights they can be too narrow or too wide.");
        }
    }

    private static double standardise(double[] values, double[][] rows, int term) {
        double mean = 0;
        for (double value : values) {
            mean += value / values.length;
        }
        double variance = 0;
        for (double value : values) {
            variance += (value - mean) * (value - mean) / values.length;
        }
        double scale = variance > 0 ? Math.sqrt(variance) : 1;
        for (int row = 0; row < rows.length; row++) {
            rows[row][term] = (values[row] - mean) / scale;
        }
        return scale;
    }

    private static String failure(CoxFit fit, List<String> terms) {
        if (fit.status() == CoxFit.Status.UNIDENTIFIED) {
            return "The Cox model is left out: among those at risk at the events, a term is constant or a combination"
                    + " of the others.";
        }
        int largest = IntStream.range(0, terms.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(fit.beta()[i])))
                .orElseThrow();
        return "The Cox model is left out: its likelihood is monotone, with the hazard ratio of '" + terms.get(largest)
                + "' heading for " + (fit.beta()[largest] > 0 ? "infinity" : "zero")
                + ". This happens when a group has no events, or all of them before another's. Merge groups or drop"
                + " the term.";
    }

    private static @Nullable Double putTest(Result into, @Nullable Double chiSquare, int degrees) {
        Double p = chiSquare == null
                ? null
                : Portable.exp(new IncompleteGamma(degrees / 2.0).logUpper(Math.max(0, chiSquare) / 2));
        into.at("proportional_hazards")
                .put("chi_square", chiSquare)
                .put("df", degrees)
                .put("p", p);
        return p;
    }

    private static String finding(@Nullable Double overall, List<String> doubtful) {
        if (overall == null) {
            return "There are too few distinct event times to test proportional hazards overall.";
        }
        if (overall >= LEVEL && doubtful.isEmpty()) {
            return "The test finds no evidence against proportional hazards (" + pValue(overall)
                    + "). It has little power when events are few, and says nothing of the time after follow-up.";
        }
        return "Proportional hazards is in doubt (overall " + pValue(overall) + ")"
                + (doubtful.isEmpty() ? "" : ": the hazard ratio seems to change with time for ")
                + String.join(", ", doubtful)
                + ". One hazard ratio may mislead; consider a separate curve for each group.";
    }

    private static Chart chart(int index, String term, Proportionality test, double beta, double scale) {
        double[] times = test.times();
        double[] residuals =
                Arrays.stream(test.residuals(index)).map(r -> r / scale).toArray();
        int bins = Math.max(1, Math.min(MOST_BINS, times.length / 8));
        Plot.Points points = Plot.of(times, residuals);
        Chart chart = new Chart(
                        "schoenfeld_" + (index + 1), "Scaled Schoenfeld residuals: " + term, "Time", "Log hazard ratio")
                .points("Residuals", points.x(), points.y())
                .line("Local mean", means(times, bins), means(residuals, bins));
        Plot.line(chart, "Cox estimate", new double[] {times[0], times[times.length - 1]}, time -> beta);
        return chart;
    }

    private static double[] means(double[] values, int bins) {
        double[] means = new double[bins];
        for (int bin = 0; bin < bins; bin++) {
            int from = (int) ((long) bin * values.length / bins);
            int to = (int) ((bin + 1L) * values.length / bins);
            for (int i = from; i < to; i++) {
                means[bin] += values[i] / (to - from);
            }
        }
        return means;
    }

    private static @Nullable Double ratio(double logRatio) {
        double ratio = Portable.exp(logRatio);
        return Double.isFinite(ratio) ? ratio : null;
    }

    private static String pValue(double p) {
        return p < 0.001
                ? "p < 0.001"
                : "p = " + new BigDecimal(p).round(new MathContext(2)).toPlainString();
    }
}
