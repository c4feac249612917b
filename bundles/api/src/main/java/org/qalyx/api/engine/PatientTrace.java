package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ProviderType;

/** Takes the course over time of a run of patients, as sums over them. Steps are those of {@link Engine#times}. */
@ProviderType
public interface PatientTrace {
    /** Adds what was earned in the span that ends at a step. */
    void earn(int step, int outcome, double undiscounted, double discounted);

    /** Adds to the number of patients who are in a state at a step. */
    void occupy(int step, int state, double patients);

    /** Adds to the number of times that one of {@link Engine#events} happened. */
    void count(int event, double times);
}
