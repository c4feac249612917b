package org.qalyx.core.states;

import java.util.Optional;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.api.engine.Formula;

/**
 * One way from a state or node to a target.
 *
 * @param target an index into {@link Network#places}
 * @param amount the probability, rate or duration, or the rise of the curve's cumulative hazard; none for the rest, for a
 *     sampled stay, and for a curve in continuous time
 * @param stay the distribution of a sampled stay
 */
public record Exit(
        Kind kind,
        int target,
        Optional<Formula> amount,
        Optional<CurveFormula> curve,
        Optional<DistributionFormula> stay,
        Rewards rewards,
        Setting source) {

    /** What decides who takes an exit. */
    public enum Kind {
        PROBABILITY,
        RATE,
        CURVE,
        AFTER,
        REST
    }

    /** Returns the {@code state_cycle} at whose end a stay runs out. */
    public static double lastCycle(double years, double cycleLength) {
        return Math.max(1, Math.ceil(years / cycleLength - Meaning.TOLERANCE));
    }

    /** Returns the amount of an exit that has one. */
    public Formula formula() {
        return amount.orElseThrow();
    }

    public boolean isHazard() {
        return kind == Kind.RATE || kind == Kind.CURVE;
    }

    /** Tells whether who takes this exit, or what they earn by it, depends on their time in the state. */
    public boolean needsStateClock() {
        return kind == Kind.AFTER
                || amount.map(formula -> formula.dependsOn(Clock.STATE)).orElse(false)
                || rewards.dependsOn(Clock.STATE);
    }
}
