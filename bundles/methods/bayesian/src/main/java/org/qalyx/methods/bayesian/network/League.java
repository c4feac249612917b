package org.qalyx.methods.bayesian.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.synthesis.Estimate;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.core.numerics.Summary;

/** Every treatment against every other. */
final class League {
    private static final int MOST_PRINTED = 8;

    private League() {}

    static void into(Result report, Network network, double[][] effects, Scale scale) {
        Table table = new Table("league", "Every pair of treatments")
                .column("Treatment", Table.Format.TEXT)
                .column("Against", Table.Format.TEXT)
                .column("Direct studies", Table.Format.COUNT);
        Stream.of("Mean " + scale.label(), "SD", "2.5%", "97.5%")
                .forEach(heading -> table.column(heading, Table.Format.NUMBER));
        if (scale.transformed()) {
            Stream.of("Median " + scale.naturalLabel(), "From", "To")
                    .forEach(heading -> table.column(heading, Table.Format.NUMBER));
        }
        double[] difference = new double[effects[0].length];
        for (int against = 0; against < effects.length; against++) {
            int[] direct = directStudies(network, against);
            for (int t = against + 1; t < effects.length; t++) {
                for (int draw = 0; draw < difference.length; draw++) {
                    difference[draw] = effects[t][draw] - effects[against][draw];
                }
                Estimate pair = NetworkSynthesis.estimate(difference);
                double median = Summary.quantiles(difference, 0.5)[0];
                String name = network.treatments.get(t);
                String other = network.treatments.get(against);
                put(report.at("league", name, other), pair, median, direct[t]);
                put(
                        report.at("league", other, name),
                        new Estimate(-pair.value(), pair.se(), -pair.upper(), -pair.lower()),
                        -median,
                        direct[t]);
                List<@Nullable Object> cells = new ArrayList<>(
                        List.of(name, other, direct[t], pair.value(), pair.se(), pair.lower(), pair.upper()));
                if (scale.transformed()) {
                    for (double value : new double[] {median, pair.lower(), pair.upper()}) {
                        cells.add(Double.isFinite(scale.natural(value)) ? scale.natural(value) : null);
                    }
                }
                table.row(cells.toArray());
            }
        }
        report.add(effects.length > MOST_PRINTED ? table.asDetail() : table);
    }

    private static void put(Result into, Estimate pair, double median, int direct) {
        into.put("mean", pair.value())
                .put("sd", pair.se())
                .put("lower", pair.lower())
                .put("median", median)
                .put("upper", pair.upper())
                .put("direct_studies", direct);
    }

    private static int[] directStudies(Network network, int treatment) {
        int[] counts = new int[network.treatments.size()];
        for (int arm : network.armsOf[treatment]) {
            for (int k = network.first[network.study[arm]]; k < network.first[network.study[arm] + 1]; k++) {
                counts[network.treatment[k]]++;
            }
        }
        return counts;
    }
}
