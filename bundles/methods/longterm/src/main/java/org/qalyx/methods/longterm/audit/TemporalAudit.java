package org.qalyx.methods.longterm.audit;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;
import org.qalyx.methods.longterm.comparison.Patients;
import org.qalyx.methods.longterm.overtime.Comparators;

/** Lists the inputs that outlast their evidence, and adds their uncertainty step by step (Mahon 2014, section 4.6.2). */
@Component(property = "name=temporal-audit")
public final class TemporalAudit implements Analysis {
    private static final Signature SIGNATURE = Signature.of(
            "Lists what is assumed after the evidence, and switches its uncertainty on one step at a time.",
            Argument.of(
                            Kind.TEXTS,
                            "order",
                            "The temporal parameters to free first; the rest follow in the model's order.")
                    .optional(),
            Argument.of(Kind.SETTING, "original", "The value or alternative that a parameter has until it is freed.")
                    .optional(),
            Argument.of(
                            Kind.SETTING,
                            "steps",
                            "Named changes or scenarios to add in turn, instead of freeing parameters.")
                    .optional(),
            Comparators.ARGUMENT);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Faults faults = new Faults();
        faults.check(model.decision()::requireThreshold);
        faults.check(() -> Patients.requireSeveral(model, arguments));
        faults.check(() -> Comparators.in(model, arguments));
        faults.check(() -> steps(model, arguments));
        faults.throwIfAny();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The very model under analysis has been simulated already.
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        Result result = new Result("Audit of the long term");
        List<Finding> findings = new ArrayList<>();
        Model last = model;
        for (Step step : steps(model, arguments)) {
            last = step.model().get();
            Simulation simulation = last == model ? context.simulation() : context.simulate(last);
            if (last != model) {
                simulation.warnings().forEach(warning -> result.warn("Audit step '" + step.name() + "': " + warning));
            }
            findings.add(Finding.of(step.name(), simulation));
        }
        InputList.describe(last, result);
        new AuditReport(findings, Comparators.in(model, arguments), new Phrases(model.decision())).describe(result);
        if (findings.size() == 1) {
            result.say("No temporal parameter is uncertain, so these results take the long term as known."
                    + " Give the inputs an 'uncertainty' to see what that hides.");
        }
        return result;
    }

    private static List<Step> steps(Model model, Arguments arguments) {
        return arguments.has("steps") ? StatedSteps.of(model, arguments) : FreedSteps.of(model, arguments);
    }
}
