package org.qalyx.methods.sensitivity;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Leads;

/** What is kept of one run of the model. */
record Finding(Leads leads, List<String> warnings) {
    static Finding of(Simulation simulation) {
        return new Finding(Leads.of(simulation), simulation.warnings());
    }

    /** Runs the base case under each change, and passes on new warnings and any doubt from patient noise. */
    static List<Finding> ofAll(String label, List<Change> changes, AnalysisContext context, Result into) {
        List<Finding> findings = context.inParallel(
                label, changes.size(), i -> of(changes.get(i).run(context.model(), Change::baseCase)));
        passOnWarnings(changes, findings, context, into);
        Leads.warnOfUndecided(label, findings.stream().map(Finding::leads).toList(), into);
        return findings;
    }

    /** Gives the first new warning for each input, since its other values mostly repeat it with other figures. */
    static void passOnWarnings(List<Change> changes, List<Finding> findings, AnalysisContext context, Result into) {
        Set<List<String>> warned = new HashSet<>();
        for (int i = 0; i < changes.size(); i++) {
            Change change = changes.get(i);
            List<String> fresh = findings.get(i).warnings.stream()
                    .filter(warning -> !context.baseCase().warnings().contains(warning))
                    .toList();
            if (!fresh.isEmpty()
                    && warned.add(change.inputs().stream().map(Input::name).toList())) {
                fresh.forEach(warning ->
                        into.warn("With " + change.describe() + ", and perhaps at other values: " + warning));
            }
        }
    }

    Comparison means() {
        return leads.means();
    }

    double threshold() {
        return means().decision().requireThreshold();
    }

    int best() {
        return means().bestAt(threshold());
    }

    String choice() {
        return leads.choice().orElse("undecided");
    }

    double netBenefit(int strategy) {
        return means().netBenefit(strategy, threshold());
    }

    /** Tells whether the base case's choice loses here, by more than a tie or patient noise. */
    boolean overturns(Finding base) {
        return !means().winnersAt(threshold()).contains(base.best())
                && !leads.contenders().contains(base.best());
    }
}
