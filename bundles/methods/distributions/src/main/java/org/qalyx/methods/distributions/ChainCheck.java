package org.qalyx.methods.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.result.Result;
import org.qalyx.core.mcmc.Posterior;

/** Reports whether Markov chains that were run elsewhere have converged. */
final class ChainCheck {
    private static final int FEWEST_DRAWS = 4;
    private static final int MOST_NAMED = 8;

    private ChainCheck() {}

    /** Takes the chain of each row, and a column of draws for each name. */
    static void report(List<String> chainOfRow, List<String> names, double[][] columns, Result report) {
        Map<String, List<Integer>> chains = new LinkedHashMap<>();
        for (int row = 0; row < chainOfRow.size(); row++) {
            chains.computeIfAbsent(chainOfRow.get(row), absent -> new ArrayList<>())
                    .add(row);
        }
        int length = chainOfRow.size() / chains.size();
        if (length < FEWEST_DRAWS || chains.values().stream().anyMatch(rows -> rows.size() != length)) {
            report.warn("Convergence was not checked: that needs chains of one length, with " + FEWEST_DRAWS
                    + " draws or more in each.");
            return;
        }
        int[] order = chains.values().stream()
                .flatMap(List::stream)
                .mapToInt(Integer::intValue)
                .toArray();
        double[][] byChain = Stream.of(columns)
                .map(column ->
                        Arrays.stream(order).mapToDouble(row -> column[row]).toArray())
                .toArray(double[][]::new);
        Posterior posterior = Posterior.ofChains(names, byChain, chains.size());
        posterior.summaryInto(report);
        if (chains.size() == 1) {
            report.say("With one chain, R-hat compares only its two halves. Several chains are a better check.");
        }
        // The usual warning names settings that belong to chains run here.
        List<String> poor = names.stream()
                .filter(name -> !posterior.marginal(name).reliable())
                .toList();
        if (poor.isEmpty()) {
            posterior.warning().ifPresent(report::warn);
            return;
        }
        report.warn(
                "DO NOT RELY ON THESE RESULTS: the chains in the file have not converged, or are too short, for "
                        + poor.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (poor.size() > MOST_NAMED ? " and " + (poor.size() - MOST_NAMED) + " more" : "")
                        + ". R-hat should be at most 1.01, and the effective sample size at least 400. Run them again with a longer burn-in and more iterations.");
    }
}
