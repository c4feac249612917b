package org.qalyx.methods.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;

/** Reports shares of variance. */
record ImportanceReport(String subject, int draws, int terms, boolean patients, Result into) {
    private static final double LOW_FIT = 0.8;
    private static final List<String> MEASURES = List.of("cost", "effect", "net_benefit");

    /** What each group adds to R-squared, entered in the order of the file and in its reverse. */
    record Shares(Map<String, Double> forward, Map<String, Double> backward) {
        double of(String group) {
            return Math.min(1, (forward.getOrDefault(group, 0.0) + backward.getOrDefault(group, 0.0)) / 2);
        }

        double gap(String group) {
            return Math.abs(forward.getOrDefault(group, 0.0) - backward.getOrDefault(group, 0.0));
        }

        double explained() {
            return Math.min(1, forward.values().stream().reduce(0.0, Double::sum));
        }

        List<String> ranked() {
            return forward.keySet().stream()
                    .sorted(Comparator.comparingDouble(this::of).reversed())
                    .toList();
        }
    }

    /** Takes the shares of each measure that varies. */
    void describe(Map<String, Shares> all) {
        Table table = new Table("importance", "Share of the variance of the increments, " + subject)
                .column("Parameter or group", Table.Format.TEXT);
        List<String> ranked = List.of();
        for (String measure : MEASURES) {
            Shares shares = all.get(measure);
            String words = measure.replace('_', ' ');
            if (shares == null) {
                into.put(measure, null).say("Incremental " + words + " is the same in every draw.");
            } else {
                ranked = shares.ranked();
                table.column("Incremental " + words, Table.Format.PROBABILITY);
                describe(measure, "incremental " + words, shares);
            }
        }
        for (String group : ranked) {
            table.row(Stream.concat(Stream.of(group), all.values().stream().map(shares -> shares.of(group)))
                    .toArray());
        }
        if (!all.isEmpty()) {
            into.add(table.row(Stream.concat(
                            Stream.of("All (R-squared)"), all.values().stream().map(Shares::explained))
                    .toArray()));
            into.say(
                    "Each share is the mean of two, with the parameters entered in the model's order and in its reverse, so correlated parameters split what they explain together.");
        }
    }

    private void describe(String measure, String words, Shares shares) {
        List<String> ranked = shares.ranked();
        double adjusted = 1 - (1 - shares.explained()) * (draws - 1) / (draws - 1 - terms);
        Result values = into.at(measure)
                .put("r_squared", shares.explained())
                .put("adjusted_r_squared", adjusted)
                .put("order", ranked);
        ranked.forEach(group -> values.at("shares").put(group, shares.of(group)));
        into.add(new Chart(measure, "Variance of " + words + ", " + subject, "Share of variance", "Parameter or group")
                .bars(
                        "Share",
                        ranked,
                        new double[ranked.size()],
                        ranked.stream().mapToDouble(shares::of).toArray()));
        if (!ranked.isEmpty()) {
            into.say(ranked.get(0) + " has the largest share of the variance of " + words + ": "
                    + Phrases.percent(shares.of(ranked.get(0))) + ".");
        }
        if (adjusted < LOW_FIT) {
            into.warn("A linear regression explains only " + Phrases.percent(Math.max(0, adjusted))
                    + " of the variance of " + words + " (adjusted R-squared), so its shares may mislead. "
                    + (patients
                            ? "The rest is patient noise, curvature or interaction. Raise structure.patients, or use EVPPI."
                            : "The rest is curvature or interaction. Use EVPPI to rank the parameters."));
        }
        // Chance correlation between independent parameters makes gaps of up to about 1 / sqrt(draws) in standard
        // deviation.
        List<String> entangled = ranked.stream()
                .filter(group -> shares.gap(group) > 0.01 + 4 / Math.sqrt(draws))
                .toList();
        if (!entangled.isEmpty()) {
            into.warn("Correlation makes the shares of " + Phrases.list(entangled) + " in " + words
                    + " depend on their order. Put correlated parameters in one of the 'groups'.");
        }
    }
}
