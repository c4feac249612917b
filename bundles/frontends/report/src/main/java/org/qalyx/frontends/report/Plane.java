package org.qalyx.frontends.report;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Phrases;

/** The cost-effectiveness plane: each draw's differences from the strategy that is cheapest on average. */
final class Plane {
    private static final int MOST_PER_STRATEGY = 2000;
    private static final int MOST_IN_ALL = 6000;

    private final Simulation simulation;
    private final Comparison means;
    private final int reference;
    private final int[] shown;

    Plane(Simulation simulation, Comparison means) {
        this.simulation = simulation;
        this.means = means;
        reference = means.frontier().get(0);
        long draws = simulation.draws().count();
        int count = (int) Math.min(
                draws,
                Math.min(
                        MOST_PER_STRATEGY,
                        Math.max(1, MOST_IN_ALL / (simulation.strategies().size() - 1))));
        // One draw from each block, not at a fixed stride, which would pick one corner of a Sobol sequence.
        Random random = new Random(1);
        shown = new int[count];
        for (int block = 0; block < count; block++) {
            int from = (int) (block * draws / count);
            shown[block] = from + random.nextInt((int) ((block + 1) * draws / count) - from);
        }
    }

    Chart chart() {
        Phrases phrases = new Phrases(simulation.decision());
        List<String> names = simulation.strategies();
        Chart chart = new Chart(
                "draws_plane",
                "Cost-effectiveness plane, against " + names.get(reference),
                "Extra " + phrases.effect(),
                phrases.inCurrency("Extra cost"));
        double[] costs = simulation.costs(reference);
        double[] effects = simulation.effects(reference);
        int[] others =
                IntStream.range(0, names.size()).filter(s -> s != reference).toArray();
        for (int s : others) {
            chart.points(
                    names.get(s), differences(simulation.effects(s), effects), differences(simulation.costs(s), costs));
        }
        return chart.points(
                "Mean of all draws",
                Arrays.stream(others)
                        .mapToDouble(s -> means.effect(s) - means.effect(reference))
                        .toArray(),
                Arrays.stream(others)
                        .mapToDouble(s -> means.cost(s) - means.cost(reference))
                        .toArray());
    }

    String note() {
        String all = Phrases.number(simulation.draws().count());
        String points = shown.length < simulation.draws().count()
                ? "The plane shows " + Phrases.number(shown.length) + " of the " + all
                        + " draws; means and probabilities use them all."
                : "The plane shows all " + all + " draws.";
        return points + " A point below the threshold line has a higher net benefit than "
                + simulation.strategies().get(reference) + ".";
    }

    private double[] differences(double[] values, double[] from) {
        return Arrays.stream(shown)
                .mapToDouble(draw -> values[draw] - from[draw])
                .toArray();
    }
}
