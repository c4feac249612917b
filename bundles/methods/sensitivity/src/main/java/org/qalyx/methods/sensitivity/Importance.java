package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/** Each parameter's share of the variance of the increments, by analysis of covariance on the shared draws. */
@Component(property = "name=importance")
public final class Importance implements Analysis {
    private static final int DRAWS_PER_TERM = 10;
    private static final Signature SIGNATURE = Signature.of(
            "Shares out the variance of incremental cost, effect and net benefit among the uncertain parameters.",
            Argument.of(Argument.Kind.NAMED_TEXTS, "groups", "Parameters to count as one, by the name of the group.")
                    .optional(),
            Pair.COMPARE);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Pair.stated(arguments, model);
        Terms.groups(arguments, model);
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Simulation simulation = context.simulation();
        Map<Parameter, String> groups = Terms.groups(arguments, context.model());
        List<Terms.Term> terms = Terms.of(groups, simulation.draws());
        int draws = simulation.draws().count();
        int needed = DRAWS_PER_TERM * (terms.size() + 1);
        if (draws < needed) {
            throw arguments
                    .source()
                    .keyFault(
                            "A regression on " + terms.size() + " terms needs at least " + needed
                                    + " draws, and there are " + draws + ".",
                            "Raise the draws of the probabilistic analysis; 10000 give steady shares.");
        }
        Ancova ancova = new Ancova(terms.stream().map(Terms.Term::column).toList(), context);
        Ancova.Order forward =
                ancova.enter(IntStream.range(0, terms.size()).boxed().toList());
        List<Integer> reversed = new ArrayList<>(forward.kept());
        Collections.reverse(reversed);
        Ancova.Order backward = ancova.enter(reversed);

        Pair pair = Pair.choose(arguments, context.model(), Finding.of(simulation));
        double threshold = simulation.decision().requireThreshold();
        Map<String, IntFunction<double[]>> measures = new LinkedHashMap<>();
        measures.put("cost", simulation::costs);
        measures.put("effect", simulation::effects);
        measures.put("net_benefit", strategy -> simulation.netBenefits(strategy, threshold));
        Map<String, ImportanceReport.Shares> shares = new LinkedHashMap<>();
        measures.forEach((measure, totals) -> increments(totals, pair)
                .ifPresent(response -> shares.put(
                        measure,
                        new ImportanceReport.Shares(
                                byGroup(terms, forward, ancova.shares(forward, response)),
                                byGroup(terms, forward, ancova.shares(backward, response))))));

        Result result = new Result("Importance of parameters");
        new ImportanceReport(
                        pair.describe(simulation.strategies(), result),
                        draws,
                        forward.kept().size(),
                        context.model().patients().isPresent(),
                        result)
                .describe(shares);
        setAside(groups.keySet(), terms, forward.kept(), result);
        return result;
    }

    /** Returns nothing if they vary by no more than rounding. */
    private static Optional<double[]> increments(IntFunction<double[]> totals, Pair pair) {
        double[] first = totals.apply(pair.strategy());
        double[] second = totals.apply(pair.comparator());
        double[] increments = IntStream.range(0, first.length)
                .mapToDouble(draw -> first[draw] - second[draw])
                .toArray();
        double size = Stream.of(first, second)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElse(0);
        return Arrays.stream(increments)
                        .allMatch(value -> Pair.difference(size + Math.abs(value - increments[0]), size) == 0)
                ? Optional.empty()
                : Optional.of(increments);
    }

    private static Map<String, Double> byGroup(List<Terms.Term> terms, Ancova.Order order, double[] shares) {
        Map<String, Double> sums = new LinkedHashMap<>();
        order.kept().forEach(term -> sums.merge(terms.get(term).group(), shares[term], Double::sum));
        return sums;
    }

    private static void setAside(Set<Parameter> all, List<Terms.Term> terms, List<Integer> kept, Result into) {
        Set<String> varying =
                terms.stream().map(term -> term.parameter().name()).collect(Collectors.toSet());
        List<String> constant = all.stream()
                .map(Parameter::name)
                .filter(name -> !varying.contains(name))
                .toList();
        // The last share of a row follows from the others, which is no news while they stand for it in its group.
        List<String> collinear = IntStream.range(0, terms.size())
                .filter(term -> !kept.contains(term))
                .mapToObj(terms::get)
                .filter(term -> !Change.isShare(term.parameter())
                        || kept.stream()
                                .map(terms::get)
                                .noneMatch(other -> other.group().equals(term.group())
                                        && other.parameter()
                                                .owner()
                                                .equals(term.parameter().owner())))
                .map(term -> term.parameter().name())
                .distinct()
                .toList();
        into.put("constant", constant).put("collinear", collinear);
        if (!constant.isEmpty()) {
            into.say("Set aside as the same in every draw: " + Phrases.list(constant) + ".");
        }
        if (!collinear.isEmpty()) {
            into.say("Set aside as collinear with earlier parameters, which take their share: "
                    + Phrases.list(collinear) + ".");
        }
    }
}
