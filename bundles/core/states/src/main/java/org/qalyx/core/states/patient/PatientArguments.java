package org.qalyx.core.states.patient;

import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.engine.Scope;

/** The arguments that every patient-level engine takes, besides those of {@link Network}. */
public final class PatientArguments {
    /** Optional only so that its absence can be explained. */
    public static final Argument PATIENTS = Argument.of(
                    Argument.Kind.INTEGER,
                    "patients",
                    "Required: the number of patients to follow in each strategy, subgroup and draw.")
            .optional();

    public static final Argument ATTRIBUTES = Argument.of(
                    Argument.Kind.SETTING,
                    "attributes",
                    "What each patient carries, by name: a formula, a distribution or a column of the patient file.")
            .optional();
    public static final Argument HISTORIES = Argument.of(
                    Argument.Kind.INTEGER,
                    "histories",
                    "The number of patients of the base case whose histories are listed.")
            .orElse(0);
    public static final Argument PATIENT_FILE = Argument.of(
                    Argument.Kind.GROUP, "patient_file", "A table from which each patient draws one row.")
            .containing(
                    Argument.of(Argument.Kind.TABLE, "file", "A data file, or the name of one of the model's tables."),
                    Argument.of(Argument.Kind.TEXT, "weight", "The column that holds each row's weight.")
                            .optional())
            .optional();

    private PatientArguments() {}

    static int patients(Arguments arguments, Scope scope) {
        if (!arguments.has("patients")) {
            throw arguments.fault(
                    "type",
                    "This engine follows patients one by one, and 'patients' does not say how many.",
                    "Add 'patients: 10000' to the structure, or run with --set structure.patients=10000. Four times as many halve the standard errors.");
        }
        int patients = arguments.integer("patients");
        if (patients < 1) {
            throw arguments.fault("patients", "There must be at least one patient.", "Try 10000.");
        }
        scope.limits().require("patients", patients, arguments.setting("patients"));
        return patients;
    }

    static int histories(Arguments arguments, Scope scope) {
        int histories = arguments.integer("histories");
        if (histories < 0) {
            throw arguments.fault("histories", "The number of histories cannot be negative.", "Write 0 for none.");
        }
        scope.limits().require("histories", histories, arguments.setting("histories"));
        return histories;
    }
}
