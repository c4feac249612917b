package org.qalyx.core.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Population;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Phrases;

/** The groups at the decision's threshold, most valuable first, beside the EVPI. */
final class Findings {
    /** An excess below this share of the EVPI comes from the rounding of a fit that is all but exact. */
    private static final double SLACK = 1e-4;

    private final List<Finding> findings;
    private final double threshold;
    private final boolean patientLevel;
    private final Estimate evpi;
    private final Phrases phrases;
    private final Optional<Double> people;

    Findings(Simulation simulation, double threshold, boolean patientLevel, List<Finding> findings) {
        this.findings = findings;
        this.threshold = threshold;
        this.patientLevel = patientLevel;
        evpi = Acceptability.at(simulation, threshold).evpi();
        phrases = new Phrases(simulation.decision());
        people = simulation.decision().population().map(Population::people);
    }

    void describe(Result into) {
        Table table = new Table("evppi", phrases.inCurrency("Value of learning parameters exactly"))
                .column("Parameters", Format.TEXT)
                .column("EVPPI per person", Format.MONEY)
                .column("Standard error", Format.MONEY);
        // The noise of patients inflates the EVPI and not the EVPPI, so their ratio would mislead.
        boolean shares = !patientLevel && evpi.value() > 0;
        if (shares) {
            table.column("Share of EVPI", Format.PROBABILITY);
        }
        people.ifPresent(count -> table.column("For the population", Format.MONEY));
        table.column("Remark", Format.TEXT);
        for (Finding one : findings) {
            Double share = shares ? Double.valueOf(one.value() / evpi.value()) : null;
            into.at("groups", one.name())
                    .put("value", one.value())
                    .put("se", one.error())
                    .put("share_of_evpi", share)
                    .put("above_zero", one.isAboveZero())
                    .put("above_evpi", exceedsEvpi(one));
            List<@Nullable Object> cells = new ArrayList<>(List.of(one.name(), one.value(), one.error()));
            if (shares) {
                cells.add(share);
            }
            people.ifPresent(count -> {
                into.at("groups", one.name())
                        .put("population_value", count * one.value())
                        .put("population_se", count * one.error());
                cells.add(count * one.value());
            });
            cells.add(exceedsEvpi(one) && one.isAboveZero() ? "above the EVPI" : one.remark());
            table.row(cells.toArray());
        }
        into.add(table);
        conclude(into);
        findings.stream().filter(this::exceedsEvpi).forEach(one -> flag(one, into));
    }

    private void conclude(Result into) {
        findings.stream()
                .filter(Finding::isAboveZero)
                .findFirst()
                .ifPresent(top -> into.say("At " + phrases.price(threshold) + ", learning "
                        + top.name() + " exactly is worth " + (findings.size() > 1 ? "most: " : "")
                        + phrases.money(top.value())
                        + " per person (standard error " + Phrases.rough(top.error()) + ")"
                        + people.map(count -> ", or " + phrases.money(count * top.value()) + " for the population")
                                .orElse("")
                        + "."));
        into.say(
                patientLevel
                        ? "The EVPI of these draws, " + phrases.money(evpi.value())
                                + ", is inflated by chance differences between patients, which these values average out. Do not compare them with it."
                        : "Learning everything (the EVPI) is worth " + phrases.money(evpi.value()) + " per person."
                                + (findings.size() > 1
                                        ? " The values of groups do not add up to it, or to each other."
                                        : ""));
        List<String> doubtful = findings.stream()
                .filter(one -> !one.isAboveZero() && !one.group().columns().isEmpty())
                .map(Finding::name)
                .toList();
        if (!doubtful.isEmpty()) {
            into.say("The value of " + Phrases.list(doubtful) + " cannot be told from zero with these draws.");
        }
    }

    private void flag(Finding one, Result into) {
        String excess = "The EVPPI of " + one.name() + ", " + phrases.money(one.value()) + ", is above the EVPI of "
                + phrases.money(evpi.value()) + ", which no true value can be.";
        double error = evpi.error().orElse(0);
        if (one.value() - evpi.value() > 2 * Math.sqrt(one.error() * one.error() + error * error)) {
            into.warn(excess + " Do not rely on it: use more draws, or another method.");
        } else {
            into.say(excess + " The excess is within the error of the estimates.");
        }
    }

    private boolean exceedsEvpi(Finding one) {
        return one.value() > evpi.value() * (1 + SLACK);
    }
}
