package org.qalyx.methods.evsi.estimators;

import org.qalyx.api.Arguments;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Study;

/** Steps that the estimators share. */
final class Effort {
    private Effort() {}

    static void require(Arguments arguments, String name, int least, Limits limits) {
        if (arguments.number(name) < least) {
            throw arguments.fault(
                    name, "'" + name + "' is too small for an honest standard error.", "Use at least " + least + ".");
        }
        limits.require("draws", arguments.number(name), arguments.setting(name));
    }

    /** Returns the values of a study's parameters in one draw. */
    static double[] row(Study study, Draws values, int draw) {
        return study.parameters().stream()
                .mapToDouble(name -> values.column(name)[draw])
                .toArray();
    }

    static Model model(Inquiry inquiry, String method, Setting at) {
        return inquiry.model()
                .orElseThrow(() -> at.fault(
                        "The method " + method + " must run the model, and there are only draws.",
                        "Use the method gam."));
    }
}
