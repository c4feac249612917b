package org.qalyx.methods.anova;

import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.Sampler;

/** A probabilistic analysis of a patient-level model that tells uncertainty in parameters from chance among patients. */
@Component(service = Analysis.class, property = "name=anova")
public final class Anova implements Analysis {
    /** The estimators need independent draws. */
    private static final String SAMPLER = "monte-carlo";

    private static final Signature SIGNATURE = Signature.of(
            "Analyses the uncertainty of a patient-level model, with the noise of its patients removed.",
            Argument.of(Argument.Kind.INTEGER, "draws", "How many sets of parameters to draw; at least 3.")
                    .optional(),
            Argument.of(
                            Argument.Kind.INTEGER,
                            "patients",
                            "Patients in each of those draws; by default, the structure's.")
                    .optional(),
            Argument.positive(
                            "precision",
                            "Instead: the wanted standard error of the variance between draws, as a share of it.")
                    .optional(),
            Argument.positive("budget", "Instead: the patients to follow in all, a pilot included.")
                    .optional());

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        if (model.patients().isEmpty()) {
            throw arguments
                    .source()
                    .fault(
                            "'anova' removes the noise of simulated patients, and this is a cohort model, which has none.",
                            "Use 'psa', or set structure.type to microsim or des.");
        }
        if (model.strategies().size() < 2) {
            throw arguments
                    .source()
                    .fault(
                            "'anova' analyses the differences between strategies, and this model has only one.",
                            "Add a second strategy, or use 'psa'.");
        }
        model.decision().requireThreshold();
        new Planner(arguments, model).check();
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        Sampler plugin = context.plugins().find(Sampler.class, SAMPLER, arguments.source());
        Configured<Sampler> sampler =
                new Configured<>(SAMPLER, plugin, new Arguments(new String[0], new Object[0], arguments.source()));
        Result result = new Result("Probabilistic analysis, with patient noise removed");
        Split split = new Planner(arguments, model).plan(sampler, result);
        Model sized = model.withPatients((int) split.patients());
        Simulation simulation = sized.evaluate(sized.sample(sampler, (int) split.draws()));
        result.put("draws", (int) split.draws()).put("patients", (int) split.patients());
        if (arguments.has("draws")) {
            result.say("The analysis followed " + split.inWords() + ".");
        }
        if (simulation.draws().names().isEmpty()) {
            result.warn(
                    "No parameter is uncertain, so any variance found between draws is chance. Give the uncertain parameters a distribution.");
        }
        Increments increments = Increments.of(simulation);
        new VarianceReport(increments)
                .describe(
                        result,
                        arguments.has("precision")
                                ? OptionalDouble.of(arguments.number("precision"))
                                : OptionalDouble.empty());
        new DecisionReport(simulation, increments, context).describe(result);
        simulation.warnings().forEach(result::warn);
        return result;
    }
}
