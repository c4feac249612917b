package org.qalyx.api.analysis;

import java.util.List;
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
 */
public record Decision(
        List<String> costs,
        List<String> effects,
        boolean lessIsBetter,
        OptionalDouble threshold,
        List<Double> thresholds,
        String currency,
        Setting source) {

    /** Returns the threshold, or throws an {@link InputException} that asks for one. */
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
