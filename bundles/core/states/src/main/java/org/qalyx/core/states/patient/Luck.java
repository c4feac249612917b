package org.qalyx.core.states.patient;

import java.util.Arrays;
import org.qalyx.api.RandomStream;
import org.qalyx.core.numerics.Portable;

/**
 * A patient's random numbers. Each depends on its purpose and on how often that purpose has come up for this patient,
 * so the third operation goes the same way in every strategy, whatever happened before it.
 */
public final class Luck {
    private final int[] occurrences;
    private RandomStream patient = RandomStream.seeded(0);

    Luck(Registry registry) {
        occurrences = new int[registry.purposes()];
    }

    void begin(RandomStream stream) {
        patient = stream;
        Arrays.fill(occurrences, 0);
    }

    /** Returns the next number for a purpose, strictly between 0 and 1. */
    public double uniform(Purpose purpose) {
        return uniform(purpose, occur(purpose));
    }

    /** Returns the next cumulative hazard at which an event comes: exponential with mean 1. */
    public double exponential(Purpose purpose) {
        return -Portable.log(uniform(purpose));
    }

    /** Returns a stream for the next occurrence of a purpose that may need several numbers. */
    public RandomStream stream(Purpose purpose) {
        return patient.fork(purpose.key() + occur(purpose));
    }

    int occur(Purpose purpose) {
        return occurrences[purpose.slot()]++;
    }

    /** The fork does not outlive this method, so the compiler allocates nothing. */
    double uniform(Purpose purpose, int occurrence) {
        return patient.fork(purpose.key() + occurrence).nextDouble();
    }
}
