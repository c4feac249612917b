package org.qalyx.methods.external;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;

/**
 * Draws as read from files.
 *
 * @param outcomes by name, a column for each strategy
 * @param costs the outcomes that add up to the cost
 * @param effects the outcomes that add up to the effect
 */
record Imported(
        Map<String, double[]> parameters,
        List<String> strategies,
        Map<String, double[][]> outcomes,
        List<String> costs,
        List<String> effects) {
    /** Takes the draws as independent, since a file does not tell how they were sampled. */
    Simulation simulation(Decision decision) {
        double[][][] totals = new double[strategies.size()][][];
        Arrays.setAll(
                totals,
                strategy -> outcomes.values().stream()
                        .map(columns -> columns[strategy])
                        .toArray(double[][]::new));
        int count = totals[0][0].length;
        return new Simulation(
                new Draws(parameters, count, count), strategies, List.copyOf(outcomes.keySet()), decision, totals);
    }
}
