package org.qalyx.methods.synthesis;

import java.util.List;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Scale;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;

/** A table of studies and what the chosen method made of it. */
record Pooling(StudyTable studies, Synthesis synthesis) {
    static Pooling run(Arguments arguments, Context context, Result report) {
        Configured<SynthesisMethod> method = arguments.plugin("method", SynthesisMethod.class);
        // Keeps the main figures at the top, above what the method adds.
        report.put("method", method.name())
                .put("estimate", null)
                .put("se", null)
                .put("tau2", null);
        StudyTable studies = new StudyTable(arguments, context.limits(), report);
        if (!method.plugin().layouts().contains(studies.layout())) {
            List<String> able = context.plugins().names(SynthesisMethod.class).stream()
                    .filter(name -> context.plugins()
                            .find(SynthesisMethod.class, name, arguments.setting("method"))
                            .layouts()
                            .contains(studies.layout()))
                    .toList();
            boolean network = studies.layout() != Studies.Layout.EFFECTS;
            throw arguments.fault(
                    "method",
                    "The method '" + method.name() + "' cannot pool "
                            + (network ? "this network." : "a table without 'treatment'."),
                    able.isEmpty() ? "Install a method that can." : "Choose from: " + String.join(", ", able) + ".");
        }
        report.say(studies.names().size() + " studies, pooled by the method " + method.name()
                + (studies.scale() == Scale.UNSTATED
                        ? "."
                        : " as the " + studies.scale().label() + "."));
        Synthesis synthesis = method.plugin().synthesize(studies, method.arguments(), context, report);
        new PoolingReport(studies, synthesis, report).write();
        return new Pooling(studies, synthesis);
    }
}
