package org.qalyx.methods.longterm.waiting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Domain;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.Summary;
import org.qalyx.methods.longterm.comparison.Patients;
import org.qalyx.methods.longterm.overtime.Comparators;

/** The value of putting off an irrecoverable investment until time has revealed more (Mahon 2014, section 4.6.3). */
@Component(property = "name=value-of-waiting")
public final class ValueOfWaiting implements Analysis {
    private static final double MOST_CLOSE_CALLS = 0.1;
    private static final Signature SIGNATURE = Signature.of(
            "Weighs adopting now, at a cost that cannot be recovered, against waiting for evidence.",
            Argument.positive(
                            "incidence",
                            "New patients a year, in the whole population; by default those of the decision.")
                    .optional(),
            Argument.of(Kind.INTEGER, "reveal_after", "Whole years until the evidence arrives."),
            Argument.number("investment", "The irrecoverable cost of adopting.").within(Domain.NON_NEGATIVE),
            Argument.of(Kind.TEXTS, "parameters", "What the evidence reveals; by default all temporal parameters.")
                    .optional(),
            Argument.number("probability", "The chance that it favours adoption, instead of 'parameters'.")
                    .within(Domain.PROBABILITY)
                    .optional(),
            Argument.number("paid_at", "When a deferred investment is paid; by default when the evidence arrives.")
                    .within(Domain.NON_NEGATIVE)
                    .optional(),
            Argument.number("discount", "The yearly rate; by default that of the decision's cost.")
                    .optional(),
            Argument.of(Kind.TEXT, "strategy", "The strategy to adopt; by default the best but for the comparator.")
                    .optional(),
            Comparators.ARGUMENT,
            Argument.of(Kind.INTEGER, "outer", "Draws of the revealed parameters in a nested run.")
                    .orElse(500),
            Argument.of(Kind.INTEGER, "inner", "The most draws of the other parameters for each of those.")
                    .orElse(1000));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Faults faults = new Faults();
        faults.check(model.decision()::requireThreshold);
        faults.check(() -> Patients.requireSeveral(model, arguments));
        faults.check(() -> Terms.in(model, arguments));
        faults.check(() -> candidates(model, arguments));
        if (!arguments.has("probability")) {
            faults.check(() -> Revealed.in(model, arguments));
        } else if (arguments.has("parameters")) {
            faults.add(arguments.fault(
                    "probability", "The probability is stated, and would also follow from 'parameters'.", "Keep one."));
        }
        for (String size : List.of("outer", "inner")) {
            if (arguments.number(size) < 2) {
                faults.add(arguments.fault(size, "A nested run needs at least 2 draws.", "Use 500 or more."));
            }
        }
        faults.check(() -> model.limits()
                .require("draws", arguments.number("outer") * arguments.number("inner"), arguments.setting("outer")));
        faults.throwIfAny();
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        boolean stated = arguments.has("probability");
        boolean baseCase = stated && !context.hasSimulation();
        Simulation simulation = baseCase ? context.baseCase() : context.simulation();
        double threshold = model.decision().requireThreshold();
        Comparison means = Comparison.ofMeans(simulation);
        int strategy = Collections.max(
                candidates(model, arguments), Comparator.comparingDouble(s -> means.netBenefit(s, threshold)));
        Adoption adoption = new Adoption(strategy, Comparators.in(model, arguments), threshold);
        double[] leads = adoption.leads(simulation);
        Result result = new Result("Value of waiting");
        List<String> notes = new ArrayList<>();
        Chance chance = stated
                ? Chance.stated(arguments.number("probability"))
                : chance(arguments, context, adoption, result, notes);
        new WaitingReport(
                        model,
                        adoption,
                        Terms.in(model, arguments),
                        chance,
                        mean(leads, simulation.draws()),
                        Leads.of(simulation)
                                .between(strategy, adoption.comparator())
                                .error())
                .describe(result);
        notes.forEach(result::say);
        if (baseCase) {
            result.say("The benefit is that of the base case; add a 'psa' to average it over the uncertainty.");
        }
        if (model.share() < 1) {
            result.say("This subgroup has " + Phrases.percent(model.share())
                    + " of the new patients, and bears the whole investment.");
        }
        return result;
    }

    private static Chance chance(
            Arguments arguments, AnalysisContext context, Adoption adoption, Result into, List<String> notes) {
        Revealed revealed = Revealed.in(context.model(), arguments);
        Draws draws = context.simulation().draws();
        Optional<Chance> direct = revealed.direct(
                draws,
                adoption.leads(context.simulation()),
                context.model().patients().isPresent());
        Chance chance = direct.orElseGet(() -> new NestedRun(context.model(), draws, revealed.names(), adoption)
                .chance(arguments.integer("outer"), arguments.integer("inner"), context));
        into.put("parameters", revealed.owners());
        notes.add("The probability that knowing " + Phrases.list(revealed.owners()) + " favours adoption is "
                + Phrases.percent(chance.value()) + ".");

        if (chance.close() > MOST_CLOSE_CALLS) {
            into.warn("For " + Phrases.percent(chance.close()) + " of the revealed values, the draws are too few to"
                    + " tell whether they favour adoption. Raise "
                    + (direct.isEmpty() ? "'inner'." : "the draws of 'psa'."));
        }
        return chance;
    }

    private static Estimate mean(double[] leads, Draws draws) {
        if (leads.length == 1) {
            return new Estimate(leads[0], OptionalDouble.empty());
        }
        Summary summary = Summary.of(leads, draws.replicates());
        return new Estimate(summary.mean(), summary.error());
    }

    private static List<Integer> candidates(Model model, Arguments arguments) {
        List<String> names = model.strategies();
        int comparator = Comparators.in(model, arguments);
        if (!arguments.has("strategy")) {
            return Arrays.stream(Comparators.others(names, comparator)).boxed().toList();
        }
        int strategy = names.indexOf(arguments.setting("strategy").oneOf(names));
        if (strategy == comparator) {
            throw arguments.fault(
                    "strategy",
                    "The strategy to adopt is also the comparator.",
                    "Name current practice as 'comparator'.");
        }
        return List.of(strategy);
    }
}
