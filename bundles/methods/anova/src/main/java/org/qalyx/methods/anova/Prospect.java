package org.qalyx.methods.anova;

import java.util.List;
import org.qalyx.core.decision.Acceptability;

/**
 * How sure the decision is at one threshold.
 *
 * @param probabilities of being best, by strategy; tied strategies share theirs
 * @param evpi per person
 */
record Prospect(List<Double> probabilities, double evpi) {
    static Prospect of(Acceptability point) {
        return new Prospect(
                point.probabilities().stream()
                        .map(probability -> probability.value())
                        .toList(),
                point.evpi().value());
    }
}
