package org.qalyx.methods.pooling;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.EstimatedFamily;

/** One distribution from a set of published estimates. */
@Component(service = DistributionFamily.class, property = "name=estimates")
public final class SetOfEstimates implements EstimatedFamily {
    private static final int LEAST_RESAMPLES = 100;
    private static final int FEW_STUDIES = 5;

    @Override
    public Signature signature() {
        return Signature.of(
                "One distribution from a set of estimates: theoretical, empirical, fitted or bootstrap.",
                Studies.arguments(
                        "data",
                        Argument.choice("kind", "what is measured", "proportion", "cost", "duration", "utility"),
                        Studies.column("value", "estimates"),
                        Studies.column("n", "patients, by which the estimates are weighted")
                                .optional(),
                        Studies.column("weight", "other weights, such as ranks").optional(),
                        Argument.choice(
                                        "way",
                                        "how the distribution is made; theoretical by default",
                                        Way.words().toArray(String[]::new))
                                .optional(),
                        Argument.of(
                                        Argument.Kind.TABLE,
                                        "way_from",
                                        "a table whose one cell, in the column 'way', gives the way")
                                .optional(),
                        Argument.of(Argument.Kind.INTEGER, "resamples", "how many resamples the bootstrap takes")
                                .orElse(10_000),
                        Quantity.MIN));
    }

    @Override
    public Distribution estimate(Arguments arguments, Context context, Result report) {
        Studies studies = new Studies(arguments, "data");
        Quantity quantity = Quantity.of(arguments);
        Way way = Way.of(arguments);
        Laws laws = new Laws(context.plugins(), arguments.source());
        String column = arguments.text("value");
        double[] values = quantity.read(studies, column);
        double[] weights = weights(studies, arguments);
        studies.report(report.put("way", way.word()), "Weight", weights);
        if (way == Way.THEORETICAL && quantity.kind().equals("proportion") && arguments.has("n")) {
            return PooledCounts.beta(values, weights, 0, laws, report)
                    .orElseThrow(() -> studies.table()
                            .fault(
                                    -1,
                                    column,
                                    "Nobody had the event, or everybody did, so the counts give no beta distribution.",
                                    "Use 'distribution: pooled-counts' with 'prior: 0.5'."));
        }
        Sample sample = new Sample(values, weights);
        requireSpread(sample, weights, studies, column, way);
        Supplier<Univariate> usual = () -> quantity.withMoments(sample.mean, sample.sd, laws, studies, column);
        return switch (way) {
            case THEORETICAL ->
                Laws.describe(
                        usual.get(),
                        "A " + quantity.family() + " distribution has the spread between the studies",
                        report.put("family", quantity.family()));
            case EMPIRICAL ->
                Laws.describe(
                        laws.discrete(sample.values, sample.shares), "Each draw takes one study's estimate", report);
            case FITTED -> fitted(sample, quantity, usual.get(), laws, report);
            case BOOTSTRAP -> bootstrap(sample, arguments, context, report);
        };
    }

    private static double[] weights(Studies studies, Arguments arguments) {
        if (!arguments.has("n") && !arguments.has("weight")) {
            return studies.quality();
        }
        String form = studies.oneOf("n", "weight");
        String column = arguments.text(form);
        return studies.adjusted(
                form.equals("n") ? studies.patients() : studies.nonNegative(column, "A weight"), column);
    }

    private static void requireSpread(Sample sample, double[] weights, Studies studies, String column, Way way) {
        int count = sample.values.length;
        if (sample.values[0] == sample.values[count - 1]) {
            int row = IntStream.range(0, weights.length)
                    .filter(i -> weights[i] > 0)
                    .findFirst()
                    .orElseThrow();
            throw studies.table()
                    .fault(
                            row,
                            column,
                            (count == 1 ? "Only one study has any weight" : "All the estimates are the same")
                                    + ", but the " + way.word() + " way needs a spread between studies.",
                            "Add studies, or use 'pooled-mean' or 'pooled-counts', which take the uncertainty within a study.");
        }
        if (!Double.isFinite(sample.sd)) {
            throw studies.table().fault(-1, column, "These numbers are too large to pool.", "Check their units.");
        }
    }

    private static Univariate fitted(Sample sample, Quantity quantity, Univariate usual, Laws laws, Result report) {
        Map<String, Univariate> candidates = new LinkedHashMap<>(Map.of(quantity.family(), usual));
        candidates.putAll(Candidates.others(quantity, sample.mean, sample.sd, laws));
        Table shown = new Table("candidates", "Families with the estimates' mean and SD")
                .column("Family", Table.Format.TEXT)
                .column("Kolmogorov-Smirnov distance", Table.Format.NUMBER);
        String family = quantity.family();
        Univariate best = usual;
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<String, Univariate> candidate : candidates.entrySet()) {
            double distance = sample.distance(candidate.getValue());
            shown.row(candidate.getKey(), distance);
            report.at("distances").put(candidate.getKey(), distance);
            if (distance < least) {
                least = distance;
                family = candidate.getKey();
                best = candidate.getValue();
            }
        }
        return Laws.describe(
                best,
                "A " + family + " distribution is nearest to the estimates",
                report.put("family", family).add(shown));
    }

    private static Univariate bootstrap(Sample sample, Arguments arguments, Context context, Result report) {
        int resamples = arguments.integer("resamples");
        int count = sample.values.length;
        if (resamples < LEAST_RESAMPLES) {
            throw arguments.fault("resamples", "There are too few resamples.", "Use " + LEAST_RESAMPLES + " or more.");
        }
        context.limits().require("bootstrap_resamples", resamples, arguments.setting("resamples"));
        context.limits().require("bootstrap_picks", (double) resamples * count, arguments.setting("resamples"));
        if (count < FEW_STUDIES) {
            report.warn("The bootstrap of " + arguments.source().path() + " has only " + count
                    + " studies, so it understates the uncertainty in their mean.");
        }
        Univariate law = sample.bootstrap(resamples, context.random());
        report.put("mean_of_resamples", law.mean());
        return Laws.describe(
                law,
                "Each draw takes the mean of a resample of the studies (these average " + Laws.brief(law.mean()) + ")",
                report);
    }
}
