package org.qalyx.api.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qalyx.api.Setting;

/**
 * How strategies are compared.
 *
 * @param costs the outcomes that add up to the cost
 * @param effects the outcomes that add up to the effect
 * @param lessIsBetter whether the effect is a harm, so that the threshold is the price of a unit avoided
 * @param thresholds the rising thresholds for curves, as stated or else spread around the threshold; never empty
 * @param currency may be empty
 * @param population the people who face the decision; in a subgroup's model or simulation, only that subgroup's
 */
public record Decision(
        List<String> costs,
        List<String> effects,
        boolean lessIsBetter,
        OptionalDouble threshold,
        List<Double> thresholds,
        String currency,
        Optional<Population> population,
        Setting source) {

    /** Makes a decision without a population. */
    public Decision(
            List<String> costs,
            List<String> effects,
            boolean lessIsBetter,
            OptionalDouble threshold,
            List<Double> thresholds,
            String currency,
            Setting source) {
        this(costs, effects, lessIsBetter, threshold, thresholds, currency, Optional.empty(), source);
    }

    /** Returns the decision as made for a share of everyone, whose population is that much smaller. */
    public Decision forShare(double share) {
        return new Decision(
                costs,
                effects,
                lessIsBetter,
                threshold,
                thresholds,
                currency,
                population.map(people -> people.withShare(share)),
                source);
    }

    /** Returns the population, or throws an {@link org.qalyx.api.InputException} that asks for one. */
    public Population requirePopulation() {
        return population.orElseThrow(
                () -> source.fault(
                        "This analysis needs to know how many people face the decision.",
                        "Add it under 'decision', as in 'population: {incidence: 5000, horizon: 10, first_year: undiscounted}'."));
    }

    /** Returns the threshold, or throws an {@link org.qalyx.api.InputException} that asks for one. */
    public double requireThreshold() {
        return threshold.orElseThrow(() -> source.fault(
                "This analysis needs to know what a unit of effect is worth.",
                "Add it, as in 'decision: {threshold: 20000}'."));
    }

    /** Returns the net monetary benefit of a cost and an effect at a threshold. */
    public double netBenefit(double cost, double effect, double price) {
        return (lessIsBetter ? -price : price) * effect - cost;
    }
}
