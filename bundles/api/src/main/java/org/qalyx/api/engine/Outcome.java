package org.qalyx.api.engine;

import java.util.Optional;
import org.qalyx.api.Setting;

/**
 * Something that the model adds up, such as costs.
 *
 * @param rate the yearly discount rate
 * @param stepwise whether the discount factor falls once a year instead of smoothly
 * @param counting the outcome's own counting rule as written, for the model type to interpret
 */
public record Outcome(String name, double rate, boolean stepwise, Optional<Setting> counting) {
    public double discountFactor(double years) {
        return StrictMath.pow(1 + rate, -(stepwise ? Math.floor(years) : years));
    }
}
