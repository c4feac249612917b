package org.qalyx.methods.validation;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Domain;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;

/** One model solved in several ways, side by side, as Karnon (2001) recommends for verification. */
@Component(service = Analysis.class, property = "name=cross-check")
public final class CrossCheck implements Analysis {
    private static final int FEW_PATIENTS = 100;
    private static final Signature SIGNATURE = Signature.of(
            "Runs the base case on several engines, cycle lengths or variants, and tells which differences are more than chance.",
            Argument.of(Kind.TEXTS, "engines", "The model types to run, such as [markov, microsim, des].")
                    .optional(),
            Argument.of(Kind.TEXTS, "cycles", "The cycle lengths to run; with 'engines', on each of them.")
                    .optional(),
            Argument.of(Kind.TEXTS, "scenarios", "The model's scenarios to run.")
                    .optional(),
            Argument.of(Kind.SETTING, "variants", "Further runs by name, each a mapping of paths or a scenario's name.")
                    .optional(),
            Argument.of(
                            Kind.TEXT,
                            "reference",
                            "The run that the others are compared with; by default the model as stated.")
                    .optional(),
            Argument.of(Kind.INTEGER, "patients", "How many patients each patient-level run follows; at least 2.")
                    .optional(),
            Argument.number("tolerance", "The relative difference that is accepted where there is no chance error.")
                    .within(Domain.PROBABILITY)
                    .orElse(0.01),
            Level.ARGUMENT);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Level.read(arguments);
        reference(arguments, Variants.read(arguments, model));
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        List<Variant> variants = Variants.read(arguments, context.model());
        Result result = new Result("Cross-check of " + variants.size() + " runs");
        List<Solution> solutions = new ArrayList<>();
        int simulated = 0;
        for (Variant variant : variants) {
            Model model = variant.model();
            Draws draws = model.baseValues();
            // Each patient-level run gets patients of its own, so that the errors of two runs are independent.
            if (model.patients().isPresent() && simulated++ > 0) {
                draws = draws.numberedFrom(simulated - 1);
            }
            Simulation simulation = model.evaluate(draws);
            simulation.warnings().stream()
                    .filter(warning -> !context.baseCase().warnings().contains(warning))
                    .forEach(warning -> result.warn("In the cross-check's run '" + variant.name() + "': " + warning));
            if (model.patients().orElse(FEW_PATIENTS) < FEW_PATIENTS) {
                result.warn("The cross-check's run '" + variant.name() + "' has fewer than " + FEW_PATIENTS
                        + " patients, so its standard errors are unreliable. Raise 'patients'.");
            }
            solutions.add(new Solution(variant.name(), simulation, context.model()));
        }
        CycleMeaning.warn(variants, result);
        new CrossCheckReport(
                        solutions,
                        solutions.get(reference(arguments, variants)),
                        arguments.number("tolerance"),
                        Level.read(arguments))
                .describe(result);
        return result;
    }

    private static int reference(Arguments arguments, List<Variant> variants) {
        List<String> names = variants.stream().map(Variant::name).toList();
        return arguments.has("reference")
                ? names.indexOf(arguments.setting("reference").oneOf(names))
                : 0;
    }
}
