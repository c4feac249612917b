package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;
import org.qalyx.api.survival.Curve;

/**
 * The patient at hand, in one draw, strategy and subgroup. For one thread. Each patient begins with both clocks at zero
 * and no attribute set.
 */
@ProviderType
public interface Patient {
    /**
     * Returns a stream that depends on the seed, the subgroup, the draw and the patient, but not on the strategy. Do
     * not draw from it: fork it by purpose, so that strategies share their luck even after their paths part.
     */
    RandomStream random();

    /** Sets the two clocks, in years. */
    void moveTo(double time, double stateTime);

    /** Sets an attribute, by its index in {@link Scope#attributes}. */
    void set(int attribute, double value);

    /** Returns a formula's value now, or NaN. Pass any that matters and is not finite to {@link #undefined}. */
    double value(Formula formula);

    /** Returns the years until a formula next jumps or bends as both clocks run, if that is foreseen, or infinity. */
    double untilBreak(Formula formula);

    /** Returns a curve for the present attributes. It and its methods may throw an {@link InputException}. */
    Curve curve(CurveFormula curve);

    /** Returns a distribution for the present attributes, or throws an {@link InputException}. */
    Univariate distribution(DistributionFormula distribution);

    /** Tells whether {@link PatientEngine.Simulator#report} will be called. The answer holds for the whole run. */
    boolean tracing();

    /** Tells whether {@link #note} is wanted. The answer holds for the whole run. */
    boolean narrated();

    /** Adds a line to the patient's history, to which the shell adds the attributes and the totals so far. */
    void note(double time, String event);

    /** Warns about this draw. The user sees each message once, with the number of draws affected. */
    void warn(String message);

    /**
     * Makes the error that explains why a formula has no finite value now. To this and any other {@link InputException}
     * from a simulator, the shell adds the strategy, subgroup, patient, time and draw.
     */
    InputException undefined(Formula formula);
}
