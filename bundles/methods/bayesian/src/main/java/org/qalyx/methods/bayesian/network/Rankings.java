package org.qalyx.methods.bayesian.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.synthesis.Scale;

/** The probability of each rank for each treatment, where rank 1 is the best. */
final class Rankings {
    private static final int MOST_RANKS_PRINTED = 8;

    private Rankings() {}

    static void into(Result report, List<String> treatments, double[][] effects, boolean higherIsBetter, Scale scale) {
        int count = treatments.size();
        double[][] probabilities = probabilities(effects, higherIsBetter ? 1 : -1);
        double[] ranks = IntStream.rangeClosed(1, count).asDoubleStream().toArray();
        String direction = higherIsBetter ? "higher" : "lower";
        Table summary = new Table(
                        "ranking", "Ranking, where a " + direction + " " + scale.naturalLabel() + " is better")
                .column("Treatment", Table.Format.TEXT)
                .column("Probability best", Table.Format.PROBABILITY)
                .column("Mean rank", Table.Format.NUMBER)
                .column("SUCRA", Table.Format.PROBABILITY);
        Table each = new Table("ranks", "Probability of each rank").column("Treatment", Table.Format.TEXT);
        IntStream.rangeClosed(1, count).forEach(rank -> each.column("Rank " + rank, Table.Format.PROBABILITY));
        Chart chart = new Chart("rankogram", "Probability of each rank", "Rank (1 is best)", "Probability");
        for (int t = 0; t < count; t++) {
            double meanRank = 0;
            List<Object> cells = new ArrayList<>(List.of(treatments.get(t)));
            for (int rank = 0; rank < count; rank++) {
                meanRank += ranks[rank] * probabilities[t][rank];
                cells.add(probabilities[t][rank]);
            }
            double sucra = (count - meanRank) / (count - 1);
            report.at("ranking", treatments.get(t))
                    .put("probability_best", probabilities[t][0])
                    .put("mean_rank", meanRank)
                    .put("sucra", sucra)
                    .put("ranks", probabilities[t]);
            summary.row(treatments.get(t), probabilities[t][0], meanRank, sucra);
            each.row(cells.toArray());
            chart.line(treatments.get(t), ranks, probabilities[t]);
        }
        report.put("better", direction)
                .add(summary)
                .add(count > MOST_RANKS_PRINTED ? each.asDetail() : each)
                .add(chart);
    }

    private static double[][] probabilities(double[][] effects, int sign) {
        int count = effects.length;
        int draws = effects[0].length;
        double[][] shares = new double[count][count];
        double[] merit = new double[count];
        for (int draw = 0; draw < draws; draw++) {
            for (int t = 0; t < count; t++) {
                merit[t] = sign * effects[t][draw];
            }
            for (int t = 0; t < count; t++) {
                int ahead = 0;
                int tied = 0;
                for (double other : merit) {
                    ahead += other > merit[t] ? 1 : 0;
                    tied += other == merit[t] ? 1 : 0;
                }
                for (int rank = ahead; rank < ahead + tied; rank++) {
                    shares[t][rank] += 1.0 / tied;
                }
            }
        }
        for (double[] row : shares) {
            Arrays.setAll(row, rank -> row[rank] / draws);
        }
        return shares;
    }
}
