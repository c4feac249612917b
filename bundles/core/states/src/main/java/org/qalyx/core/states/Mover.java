package org.qalyx.core.states;

/** Who moves through a network, which decides what may be written in it. */
enum Mover {
    TREE,
    COHORT,
    PATIENT_IN_CYCLES,
    PATIENT_IN_CONTINUOUS_TIME;

    static final String CHOOSE_PATIENTS = "Set structure.type to 'microsim' or 'des', which follow patients.";

    boolean isPatient() {
        return this == PATIENT_IN_CYCLES || this == PATIENT_IN_CONTINUOUS_TIME;
    }
}
