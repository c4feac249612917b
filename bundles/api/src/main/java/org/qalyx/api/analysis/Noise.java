package org.qalyx.api.analysis;

/**
 * How much patients vary within a draw, pooled over all draws. Divided by {@link #patients}, it is the covariance of
 * the chance errors in one draw's totals. Immutable.
 */
public final class Noise {
    private final int patients;
    private final int outcomes;
    private final double[][] covariance;

    /** Wraps a symmetric matrix that is indexed by strategy times {@code outcomes}, plus outcome. */
    public Noise(int patients, int outcomes, double[][] covariance) {
        this.patients = patients;
        this.outcomes = outcomes;
        this.covariance = covariance;
    }

    /** Returns the number of patients in each draw, and in each subgroup; at least 2. */
    public int patients() {
        return patients;
    }

    /** Returns the unbiased covariance of two totals of one patient, who lives once under each strategy. */
    public double covariance(int strategy, int outcome, int otherStrategy, int otherOutcome) {
        return covariance[strategy * outcomes + outcome][otherStrategy * outcomes + otherOutcome];
    }
}
