package org.qalyx.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A joint distribution that can draw some components given the others, as nested methods need. Without this ability, a
 * parameter can only become known as a whole.
 */
@ConsumerType
public interface Conditionable extends Distribution {
    /** The exact conditional distribution of the unknown components. Thread-safe. */
    @ConsumerType
    @FunctionalInterface
    interface Remainder {
        /** Makes one draw, with each component in its usual place. The places of the known ones are not read. */
        void sample(RandomStream random, double[] into);
    }

    /**
     * Fixes some components.
     *
     * @param known a value for each component that could have been drawn together with the others, or NaN if unknown
     */
    Remainder given(double[] known);
}
