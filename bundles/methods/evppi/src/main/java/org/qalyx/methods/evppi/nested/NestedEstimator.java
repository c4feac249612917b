package org.qalyx.methods.evppi.nested;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.decision.Phrases;

/** Two-level Monte Carlo (Briggs, Claxton and Sculpher 2006, section 6.3), with conditional inner draws. */
@Component(property = "name=nested")
public final class NestedEstimator implements EvppiEstimator {
    private static final Signature SIGNATURE = Signature.of(
            "Runs the model again for many values of the group, drawing the other parameters given each.",
            Argument.of(Kind.INTEGER, "outer", "Draws of the group; more give a smaller standard error.")
                    .orElse(1000),
            Argument.of(Kind.INTEGER, "inner", "Draws of the rest for each of those; more give a smaller bias.")
                    .orElse(1000));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Valuation estimate(
            Arguments arguments, Inquiry inquiry, List<String> parameters, RandomStream random, Setting group) {
        Model model = inquiry.model()
                .orElseThrow(() -> arguments
                        .source()
                        .fault(
                                "The 'nested' method runs the model again, and these draws come without one.",
                                "Use a method that works from the draws alone, such as 'gam'."));
        check(arguments, model);
        int outer = arguments.integer("outer");
        // With nothing left to vary, more inner draws would only repeat the first.
        boolean settled = model.patients().isEmpty()
                && parameters.containsAll(model.baseValues().names());
        int inner = settled ? InnerMeans.PARTS : arguments.integer("inner");
        Draws psa = inquiry.simulation().draws();
        boolean fresh = psa.count() < outer;
        Draws known = outerDraws(inquiry, model, parameters, outer, random.fork("outer"))
                .numberedFrom(psa.first() + psa.count());
        List<InnerMeans> means =
                model.withPatients(1).sumGiven(known, inner, InnerMeans.PARTS, random.fork("inner")).stream()
                        .map(sums -> new InnerMeans(sums, inner))
                        .toList();
        int replicates = fresh ? outer : Math.min(outer, psa.replicates());
        List<NestedValue> values = inquiry.thresholds().stream()
                .map(threshold -> NestedValue.at(threshold, model.decision(), means, replicates))
                .toList();
        return new Valuation(
                values.stream().map(NestedValue::value).toList(),
                values.stream().map(NestedValue::error).toList(),
                biasNote(values, model.decision(), inner).stream().toList());
    }

    /** Takes the group's values from the probabilistic analysis, unless that has too few draws. */
    private static Draws outerDraws(
            Inquiry inquiry, Model model, List<String> parameters, int count, RandomStream random) {
        Draws psa = inquiry.simulation().draws();
        Map<String, double[]> columns = new LinkedHashMap<>();
        parameters.forEach(name -> columns.put(name, Arrays.copyOf(psa.column(name), count)));
        if (psa.count() < count) {
            inquiry.context().inParallel("Drawing parameters", count, draw -> {
                Draws fresh = model.sampleGiven(Map.of(), 1, random.fork(draw));
                columns.forEach((name, column) -> column[draw] = fresh.column(name)[0]);
                return draw;
            });
        }
        return new Draws(columns, count, 1);
    }

    private static void check(Arguments arguments, Model model) {
        Faults faults = new Faults();
        if (arguments.number("outer") < 2) {
            faults.add(arguments.fault("outer", "A nested run needs at least 2 outer draws.", "Use 1000 or more."));
        }
        if (arguments.number("inner") < InnerMeans.PARTS) {
            faults.add(arguments.fault(
                    "inner", "A nested run needs at least " + InnerMeans.PARTS + " inner draws.", "Use 1000 or more."));
        }
        faults.throwIfAny();
        double outer = arguments.number("outer");
        model.limits().require("evppi_evaluations", outer * arguments.number("inner"), arguments.setting("inner"));
        model.limits().require("evppi_means", outer * model.strategies().size(), arguments.setting("outer"));
    }

    /** Speaks of the decision's threshold if the bias matters there, and otherwise of the one where it is largest. */
    private static Optional<String> biasNote(List<NestedValue> values, Decision decision, int inner) {
        double peak = values.stream().mapToDouble(NestedValue::value).max().orElse(0);
        List<NestedValue> biased =
                values.stream().filter(NestedValue::materiallyBiased).toList();
        Phrases phrases = new Phrases(decision);
        return biased.stream()
                .filter(one -> decision.threshold().equals(OptionalDouble.of(one.threshold())))
                .findFirst()
                .or(() -> biased.stream()
                        .filter(one -> one.bias() > NestedValue.MATERIAL * peak)
                        .max(Comparator.comparingDouble(NestedValue::bias)))
                .map(one -> "At " + phrases.price(one.threshold()) + ", noise in the " + Phrases.number(inner)
                        + " inner draws biases the value upward by about " + Phrases.rough(one.bias()) + ", or "
                        + Math.round(100 * one.bias() / one.value()) + "% of it"
                        + (one.bias() > one.value() - 2 * one.error() ? ", so it cannot be told from zero" : "")
                        + ". Raise 'inner'.");
    }
}
