package org.qalyx.methods.psa;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.ProbabilisticAnalysis;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.NoiseShare;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.decision.SimulationReport;

/** Probabilistic sensitivity analysis: every strategy evaluated on each draw of all uncertain parameters. */
@Component(service = Analysis.class, property = "name=psa")
public final class Psa implements ProbabilisticAnalysis {
    private static final Signature SIGNATURE = Signature.of(
            "Carries the parameters' uncertainty through to the decision: means, intervals, acceptability and EVPI.",
            Argument.of(
                            Kind.INTEGER,
                            "draws",
                            "How many sets of parameters to draw; at least 2. With 'precision', how many to start with.")
                    .orElse(1000),
            Argument.of(Kind.PLUGIN, "sampler", "How the draws are spread.")
                    .providing(Sampler.class)
                    .orElse("monte-carlo"),
            Argument.of(
                            Kind.SETTING,
                            "precision",
                            "The wanted Monte Carlo error of the incremental net benefit: an amount, or a percentage of it.")
                    .optional(),
            Argument.of(Kind.INTEGER, "max_draws", "The most draws to take for 'precision'; by default a million.")
                    .optional());

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        if (arguments.number("draws") < 2) {
            throw arguments.fault(
                    "draws",
                    "A probabilistic analysis needs at least 2 draws.",
                    "Use 1000 for a first look, and 10000 or more for a report.");
        }
        model.limits().require("draws", arguments.number("draws"), arguments.setting("draws"));
        Precision.of(arguments, model);
    }

    @Override
    public Simulation simulate(Arguments arguments, Model model) {
        IntFunction<Simulation> simulate =
                draws -> model.evaluate(model.sample(arguments.plugin("sampler", Sampler.class), draws));
        int first = arguments.integer("draws");
        return Precision.of(arguments, model)
                .map(precision -> precision.reach(first, simulate))
                .orElseGet(() -> simulate.apply(first));
    }

    @Override
    public Simulation simulateVariant(Arguments arguments, Model variant, Model original, Supplier<Simulation> main) {
        int draws = arguments.has("precision") ? main.get().draws().count() : arguments.integer("draws");
        return variant.evaluate(
                variant.sample(AlignedSampler.to(original, arguments.plugin("sampler", Sampler.class)), draws));
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Simulation simulation = context.simulation();
        Draws draws = simulation.draws();
        Result result = new Result("Probabilistic analysis of " + Phrases.number(draws.count()) + " draws");
        Comparison means = SimulationReport.describe(simulation, context, result);
        context.model().patients().ifPresent(patients -> NoiseShare.describe(simulation, means, patients, result));
        Optional<Lead> lead = Lead.of(means);
        lead.ifPresentOrElse(
                found -> Convergence.describe(simulation, found, context, result),
                () -> result.put("convergence", null));
        if (context.subgroup().isEmpty()) {
            Precision.of(arguments, context.model())
                    .ifPresent(precision -> precision.describe(simulation, lead.orElseThrow(), result));
        }
        if (draws.names().isEmpty()) {
            result.warn("No parameter is uncertain, so the probabilistic analysis says nothing of how sure the decision"
                    + " is. Give the uncertain parameters a distribution.");
        }
        simulation.decision().threshold().ifPresent(threshold -> {
            int base = Comparison.ofMeans(context.baseCase()).bestAt(threshold);
            if (!means.winnersAt(threshold).contains(base)) {
                result.say(
                        "The base case favours " + simulation.strategies().get(base)
                                + " instead; it uses one value of each parameter, whereas these results average over them all.");
            }
        });
        return result;
    }
}
