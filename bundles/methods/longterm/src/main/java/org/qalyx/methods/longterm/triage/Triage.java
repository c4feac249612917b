package org.qalyx.methods.longterm.triage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Leads;
import org.qalyx.methods.longterm.comparison.Assumption;
import org.qalyx.methods.longterm.comparison.Judgement;
import org.qalyx.methods.longterm.comparison.Patients;
import org.qalyx.methods.longterm.comparison.StatedAssumptions;

/** Whether temporal uncertainty matters, in the three steps of Mahon (2014, section 2.2.2). */
@Component(property = "name=triage")
public final class Triage implements Analysis {
    private static final Signature SIGNATURE = Signature.of(
            "Says whether the time beyond the evidence matters to the decision, and which assumptions flip it.",
            Argument.of(
                            Argument.Kind.SETTING,
                            "inputs",
                            "Inputs, each with named extreme extrapolations; by default the model's own.")
                    .optional(),
            Argument.of(
                            Argument.Kind.INTEGER,
                            "combinations",
                            "The most combinations to try; each extreme is always tried alone.")
                    .within(Argument.Domain.POSITIVE)
                    .orElse(256));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Faults faults = new Faults();
        faults.check(model.decision()::requireThreshold);
        faults.check(() -> Patients.requireSeveral(model, arguments));
        faults.check(() -> model.limits()
                .require("variants", arguments.number("combinations"), arguments.setting("combinations")));
        if (model.exposures().isEmpty()) {
            faults.add(arguments
                    .source()
                    .keyFault(
                            "No curve or variable states where its evidence ends.",
                            "Add 'evidence' to those that are extrapolated, as in 'evidence: 5 years'."));
        }
        Optional<List<List<Assumption>>> stated =
                arguments.has("inputs") && !model.exposures().isEmpty()
                        ? faults.attempt(() -> StatedAssumptions.check(arguments.setting("inputs"), model))
                        : Optional.empty();
        faults.throwIfAny();
        stated.ifPresent(subjects -> Trials.plan(subjects, arguments.integer("combinations")).stream()
                .filter(set -> set.size() > 1)
                .forEach(set -> faults.check(() -> Assumption.applyAll(set, model))));
        faults.throwIfAny();
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        Judgement stated = Judgement.ofBaseCase(context.baseCase());
        boolean listed = arguments.has("inputs");
        List<List<Assumption>> subjects = new ArrayList<>();
        if (listed) {
            subjects.addAll(StatedAssumptions.read(arguments.setting("inputs"), model));
        } else {
            subjects.addAll(DefaultExtremes.ofInputs(model, arguments.source()));
            subjects.addAll(DefaultExtremes.ofParameters(context, stated.best()));
            model.limits()
                    .require("variants", subjects.stream().mapToInt(List::size).sum(), arguments.source());
        }
        Trials trials = new Trials(context, subjects, arguments.integer("combinations"), listed);
        Result result = new TriageReport(stated, AtEvidence.of(model), trials).describe(subjects);
        if (!listed) {
            result.say("These extremes come from the model alone, so an effect stops only if the model lets it. List"
                    + " others under 'inputs'.");
        }
        result.say("A deliberately conservative assumption can support an approval, but never a rejection.");
        if (context.hasSimulation()) {
            Judgement means = new Judgement(Leads.of(context.simulation()), List.of(), List.of());
            if (means.flips(stated)) {
                result.warn("Triage starts from the base case, which favours " + stated.bestName()
                        + context.subgroup()
                                .map(name -> " in the subgroup " + name)
                                .orElse("")
                        + ", but the means of the draws favour " + means.bestName() + ". Decide on the means.");
            }
        }
        return result;
    }
}
