package org.qalyx.api.survival;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;

/**
 * A family of survival curves, selected by {@code family:}. One that gives only {@link #curve} can be fitted: its
 * required numbers are the coefficients, estimated on the log scale unless they may be negative.
 */
@ConsumerType
public interface SurvivalFamily extends Plugin {
    /**
     * Makes the curve, in the time unit of its arguments; the shell converts to years. It is called for every draw, so
     * keep it cheap.
     */
    Curve curve(Arguments arguments);

    /** Returns the name of the coefficient on which covariates act. Without one, it takes no covariates. */
    default Optional<String> location() {
        return Optional.empty();
    }

    /**
     * Says what to estimate. Override this if the coefficients depend on the data, as a spline's do.
     *
     * @param given the arguments that the user stated, none of which is required here; a coefficient among them is held
     *     at that value
     */
    default Parameterisation parameterise(Arguments given, SurvivalData data) {
        return new StatedNumbers(this, given);
    }

    /**
     * Returns the cumulative hazard as a spreadsheet formula in English, without the equals sign. Without one, an
     * exported workbook holds base-case values in its place.
     *
     * @param time 0 or more, in the time unit of the arguments, and safe beside any operator
     */
    default Optional<String> spreadsheet(SheetArguments arguments, String time) {
        return Optional.empty();
    }

    /**
     * Returns the name of a number to which H is exactly proportional, if there is one. Strategies that differ only in
     * it then share one curve, made with that number at 1.
     */
    default Optional<String> proportionalTo() {
        return Optional.empty();
    }

    /** Tells whether time zero is a given age, so that the curve must not restart on arrival in a state. */
    default boolean followsAge() {
        return false;
    }
}
