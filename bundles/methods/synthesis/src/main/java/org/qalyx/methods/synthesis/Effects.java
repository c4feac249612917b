package org.qalyx.methods.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.Normal;

/** Effects on the analysis scale, with the rows of the table that they come from. */
record Effects(Scale scale, int[] rows, double[] values, double[] variances) {
    /** Limits further from symmetry than this share of their width suggest the wrong scale, not rounding. */
    private static final double LOPSIDED = 0.1;

    static Effects ofAllRows(Scale scale, double[] values, double[] variances) {
        return new Effects(scale, IntStream.range(0, values.length).toArray(), values, variances);
    }

    static Effects given(Columns columns, List<String> names, Result report) {
        Measure measure = Measure.read(columns.arguments, Scale.UNSTATED);
        double[] values = analysed(columns, "effect", measure);
        if (columns.has("lower") || columns.has("upper")) {
            return ofAllRows(measure.scale(), values, fromLimits(columns, measure, values, names, report));
        }
        if (measure.natural()) {
            throw columns.arguments.fault(
                    "measure",
                    "An effect given as a " + measure.scale().naturalLabel() + " needs its confidence limits.",
                    "Name 'lower' and 'upper'; or, if the effect and its error are of the "
                            + measure.scale().label() + ", choose the measure " + Measure.name(measure.scale()) + ".");
        }
        if (!columns.has("variance") && !columns.has("se")) {
            throw columns.arguments.fault(
                    "effect",
                    "Nothing says how precise the effects are.",
                    "Name the column of 'variance' or 'se', or those of 'lower' and 'upper'.");
        }
        return ofAllRows(
                measure.scale(),
                values,
                columns.has("variance")
                        ? columns.spreads("variance")
                        : Arrays.stream(columns.spreads("se"))
                                .map(se -> se * se)
                                .toArray());
    }

    static Effects ofMeans(Columns columns) {
        Scale scale = Measure.ofArms(columns.arguments, Scale.MEAN_DIFFERENCE, Scale.STANDARDISED_MEAN_DIFFERENCE);
        double[] values = columns.numbers("mean");
        double[] sd = columns.spreads("sd");
        double[] n = columns.counts("n", 2);
        double[] controlMean = columns.numbers("control_mean");
        double[] controlSd = columns.spreads("control_sd");
        double[] controlN = columns.counts("control_n", 2);
        double[] variances = new double[n.length];
        for (int i = 0; i < n.length; i++) {
            values[i] -= controlMean[i];
            double treated = sd[i] * sd[i];
            double control = controlSd[i] * controlSd[i];
            if (scale == Scale.MEAN_DIFFERENCE) {
                variances[i] = treated / n[i] + control / controlN[i];
            } else {
                double freedom = n[i] + controlN[i] - 2;
                double pooled = Math.sqrt(((n[i] - 1) * treated + (controlN[i] - 1) * control) / freedom);
                values[i] *= (1 - 3 / (4 * freedom - 1)) / pooled;
                variances[i] = 1 / n[i] + 1 / controlN[i] + values[i] * values[i] / (2 * (n[i] + controlN[i]));
            }
        }
        return ofAllRows(scale, values, variances);
    }

    /** Refuses numbers with which weighted sums would overflow or lose their digits. */
    Effects checked(Columns columns) {
        double largest = Arrays.stream(variances).max().orElse(0);
        for (int i = 0; i < rows.length; i++) {
            if (!(Math.abs(values[i]) < 1e30 && variances[i] > 1e-60 && variances[i] < 1e60)) {
                throw columns.fault(
                        rows[i],
                        columns.lead(),
                        "This effect or its variance is too extreme to pool.",
                        "Check the row and its units.");
            }
            if (variances[i] < 1e-12 * largest) {
                throw columns.fault(
                        rows[i],
                        columns.lead(),
                        "This study's variance, " + Wording.number(variances[i])
                                + ", is as good as zero beside another's " + Wording.number(largest) + ".",
                        "Check both, and that all studies use one unit.");
            }
        }
        return this;
    }

    private static double[] analysed(Columns columns, String argument, Measure measure) {
        if (!measure.natural()) {
            return columns.numbers(argument);
        }
        Scale scale = measure.scale();
        return Arrays.stream(columns.numbers(
                        argument,
                        value -> Double.isFinite(scale.analysed(value)),
                        "It has no " + scale.label() + ". If the column already holds that, choose the measure "
                                + Measure.name(scale) + "."))
                .map(scale::analysed)
                .toArray();
    }

    private static double[] fromLimits(
            Columns columns, Measure measure, double[] values, List<String> names, Result report) {
        double level = columns.arguments.number("level");
        if (level < 0.5 || level >= 1) {
            throw columns.arguments.fault(
                    "level", "The level must be at least 0.5 and below 1.", "Write 0.95 for 95% limits.");
        }
        double[] lower = analysed(columns, "lower", measure);
        double[] upper = analysed(columns, "upper", measure);
        double[] variances = new double[values.length];
        List<String> lopsided = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            double width = upper[i] - lower[i];
            if (width <= 0 || values[i] < lower[i] || values[i] > upper[i]) {
                throw columns.fault(
                        i,
                        "lower",
                        "The limits must differ, and have the effect between them.",
                        "Check the row, and that the columns are not swapped.");
            }
            if (Math.abs(values[i] - (lower[i] + upper[i]) / 2) > LOPSIDED * width) {
                lopsided.add(names.get(i));
            }
            double se = width / (2 * Normal.quantile((1 + level) / 2));
            variances[i] = se * se;
        }
        if (!lopsided.isEmpty()) {
            report.warn("The limits are far from symmetric about the "
                    + measure.scale().label() + " in: " + Phrases.list(lopsided)
                    + ". Check them; if they are ratios, say so with a measure such as hazard-ratio.");
        }
        return variances;
    }
}
