package org.qalyx.methods.longterm.audit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.decision.Acceptability;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.NoiseShare;

/** What the probabilistic analysis shows at one step. */
record Finding(String name, Leads leads, Acceptability acceptability, Optional<String> materialNoise) {
    static Finding of(String name, Simulation simulation) {
        double threshold = simulation.decision().requireThreshold();
        Acceptability acceptability = Acceptability.at(simulation, threshold);
        // Noise cannot have raised an EVPI of 0.
        Optional<String> noise = NoiseShare.against(acceptability.best(), simulation).stream()
                .filter(share -> share.material() && acceptability.evpi().value() > 0)
                .max(Comparator.comparingDouble(NoiseShare::share))
                .map(share -> share.advice(simulation));
        return new Finding(name, Leads.of(simulation), acceptability, noise);
    }

    Comparison means() {
        return leads.means();
    }

    /** Tells whether the EVPI is more than an upper bound. */
    boolean evpiIsSound() {
        return materialNoise.isEmpty();
    }

    String best() {
        return leads.choice().orElse("undecided");
    }

    double evpi() {
        return acceptability.evpi().value();
    }

    double probability(int strategy) {
        return acceptability.probabilities().get(strategy).value();
    }

    /** Compares a strategy with the comparator alone, whatever the others do. */
    Comparison pair(int comparator, int strategy) {
        Comparison means = means();
        return Comparison.of(
                means.decision(),
                List.of(means.strategies().get(comparator), means.strategies().get(strategy)),
                new double[] {means.cost(comparator), means.cost(strategy)},
                new double[] {means.effect(comparator), means.effect(strategy)});
    }
}
