package org.qalyx.methods.pooling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.EstimatedFamily;

/** Adds up events and patients over studies, each discounted by its quality (Martikainen 2008, equations 21 to 24). */
@Component(service = DistributionFamily.class, property = "name=pooled-counts")
public final class PooledCounts implements EstimatedFamily {
    private static final String OTHER = "other";
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

    @Override
    public Signature signature() {
        return Signature.of(
                "A probability, or shares of several outcomes, from counts added up over studies.",
                Studies.arguments(
                        "data",
                        Studies.column("events", "patients with the event").optional(),
                        Studies.column("proportion", "proportions with the event")
                                .optional(),
                        Argument.of(Argument.Kind.TEXTS, "outcomes", "a column of counts for each of several outcomes")
                                .optional(),
                        Studies.column("n", "patients").optional(),
                        Argument.number("prior", "a count added once to each outcome, such as 0.5")
                                .within(Argument.Domain.NON_NEGATIVE)
                                .orElse(0)));
    }

    @Override
    public Distribution estimate(Arguments arguments, Context context, Result report) {
        Studies studies = new Studies(arguments, "data");
        Laws laws = new Laws(context.plugins(), arguments.source());
        String form = studies.oneOf("events", "proportion", "outcomes");
        if (form.equals("outcomes")) {
            return laws.dirichlet(outcomes(studies, arguments, report));
        }
        if (!arguments.has("n")) {
            throw arguments.source().keyFault("'n' is missing.", "Add it: the column of patients.");
        }
        String column = arguments.text(form);
        double[] patients = studies.patients();
        double[] proportions = form.equals("events")
                ? proportions(studies, column, patients)
                : studies.within(column, 0, 1, "A proportion");
        double[] sizes = studies.adjusted(patients, arguments.text("n"));
        report.put("adjusted_n", studies.report(report, "Adjusted size", sizes));
        return beta(proportions, sizes, arguments.number("prior"), laws, report)
                .orElseThrow(() -> studies.table()
                        .fault(
                                -1,
                                column,
                                "Nobody had the event, or everybody did, so the counts give no beta distribution.",
                                "Add 'prior: 0.5', or 1 for a uniform prior."));
    }

    /** Returns the beta distribution of the pooled counts, unless one of them is 0. */
    static Optional<Univariate> beta(double[] proportions, double[] sizes, double prior, Laws laws, Result report) {
        double alpha = prior;
        double beta = prior;
        for (int row = 0; row < sizes.length; row++) {
            alpha += sizes[row] * proportions[row];
            beta += sizes[row] * (1 - proportions[row]);
        }
        if (alpha == 0 || beta == 0) {
            return Optional.empty();
        }
        report.put("family", "beta").put("alpha", alpha).put("beta", beta);
        return Optional.of(Laws.describe(
                laws.beta(alpha, beta),
                "Pooled counts give Beta(" + Laws.brief(alpha) + ", " + Laws.brief(beta) + ")",
                report));
    }

    private static double[] proportions(Studies studies, String column, double[] patients) {
        double[] events = studies.nonNegative(column, "The number of events");
        for (int row = 0; row < events.length; row++) {
            if (events[row] > patients[row]) {
                throw tooMany(studies, row, column, events[row], patients[row]);
            }
            events[row] /= patients[row];
        }
        return events;
    }

    private static InputException tooMany(Studies studies, int row, String column, double events, double patients) {
        return studies.table()
                .fault(
                        row,
                        column,
                        "There are more events (" + Wording.number(events) + ") than patients ("
                                + Wording.number(patients) + ").",
                        "Count each patient once at most.");
    }

    private static Map<String, Double> outcomes(Studies studies, Arguments arguments, Result report) {
        Map<String, double[]> columns = columns(studies, arguments);
        double[] patients = new double[studies.count()];
        columns.values().forEach(counts -> Arrays.setAll(patients, row -> patients[row] + counts[row]));
        double total = studies.report(
                report,
                "Adjusted size",
                studies.adjusted(patients, arguments.texts("outcomes").get(0)));
        double[] quality = studies.quality();
        double prior = arguments.number("prior");
        Map<String, Double> pooled = new LinkedHashMap<>();
        Table shown = new Table("outcomes", "Pooled counts of a Dirichlet distribution")
                .column("Outcome", Table.Format.TEXT)
                .column("Count", Table.Format.NUMBER)
                .column("Share", Table.Format.PROBABILITY);
        columns.forEach((name, counts) -> {
            double count = prior
                    + Studies.sum(IntStream.range(0, counts.length)
                            .mapToDouble(row -> quality[row] * counts[row])
                            .toArray());
            pooled.put(name, count);
            report.at("counts").put(name, count);
            shown.row(name, count, count / (total + prior * columns.size()));
            if (count == 0) {
                report.warn("Nobody in '" + studies.table().name() + "' had the outcome '" + name
                        + "', so its share is 0 in every draw. If it can happen, add 'prior: 0.5'.");
            }
        });
        report.put("family", "dirichlet").put("adjusted_n", total).add(shown);
        return pooled;
    }

    /** Reads each outcome's counts; with {@code n}, the patients left over are one more outcome. */
    private static Map<String, double[]> columns(Studies studies, Arguments arguments) {
        List<String> names = arguments.texts("outcomes");
        boolean remainder = arguments.has("n");
        if (names.size() < (remainder ? 1 : 2) || Set.copyOf(names).size() < names.size()) {
            throw arguments.fault(
                    "outcomes",
                    "At least two outcomes are needed, each listed once.",
                    "List a column for each, or give 'n' too.");
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : names) {
            columns.put(name, studies.nonNegative(name, "A count"));
            if (!NAME.matcher(name).matches() || (remainder && name.equals(OTHER))) {
                throw studies.table()
                        .fault(
                                -1,
                                name,
                                "'" + name + "' cannot name an outcome here.",
                                "Use letters, digits and underscores. With 'n', 'other' stands for the patients left over.");
            }
        }
        if (remainder) {
            double[] left = studies.patients();
            for (int row = 0; row < left.length; row++) {
                double events = 0;
                for (double[] counts : columns.values()) {
                    events += counts[row];
                }
                // Fractional counts that add up to n can pass it by rounding.
                if (events > left[row] * (1 + 1e-12)) {
                    throw tooMany(studies, row, arguments.text("n"), events, left[row]);
                }
                left[row] = Math.max(0, left[row] - events);
            }
            columns.put(OTHER, left);
        }
        return columns;
    }
}
