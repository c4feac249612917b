package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * An engine that follows patients one by one. The shell chooses the patients, shares them among threads and finds the
 * means and their standard errors; it keeps no patient, and nor should the engine.
 */
@ConsumerType
public interface PatientEngine extends Engine {
    /** Follows a run of patients in one draw, on one thread. It may remember what holds for the whole draw. */
    @ConsumerType
    interface Simulator {
        /**
         * Follows the current patient from time zero, adding discounted amounts to the totals, which are indexed by
         * outcome and start at zero. The result must not depend on the patients that came before.
         */
        void simulate(double[] totals);

        /** Reports the sums over all patients followed. It is called once, last, and only while tracing. */
        void report(PatientTrace trace);
    }

    /** Returns the number of patients in each draw, the same for every strategy. */
    int patients();

    /** Returns the number of patients of the base case whose histories the user wants to read. */
    default int histories() {
        return 0;
    }

    /** Begins a run of patients. The shell makes {@code patient} stand for each of them in turn. */
    Simulator simulator(Patient patient);
}
