package org.qalyx.methods.longterm.comparison;

import org.qalyx.api.Arguments;
import org.qalyx.api.analysis.Model;

/** What the analyses of the long term need of a patient-level model. */
public final class Patients {
    private Patients() {}

    public static void requireSeveral(Model model, Arguments arguments) {
        if (model.patients().orElse(2) < 2) {
            throw arguments
                    .source()
                    .keyFault(
                            "With one patient a draw, this analysis cannot tell a finding from chance.",
                            "Raise structure.patients.");
        }
    }
}
