package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.numerics.Summary;

/** The values of one input at which the decision changes. */
@Component(property = "name=threshold")
public final class Threshold implements Analysis {
    private static final String TITLE = "Threshold analysis";
    private static final Signature SIGNATURE = Signature.of(
            "Finds the values of one input at which the decision changes; for a price, the value-based price.",
            Argument.of(Argument.Kind.TEXT, "parameter", "A parameter, or a dotted path such as strategies.new.price."),
            Argument.of(
                            Argument.Kind.SETTING,
                            "range",
                            "Where to look: [low, high] or a percentage. By default the parameter's range or 95% interval.")
                    .optional(),
            Pair.COMPARE,
            Argument.of(
                            Argument.Kind.FLAG,
                            "probabilistic",
                            "Whether to decide on the means of the probabilistic analysis.")
                    .orElse(false),
            Request.points(41));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Pair.stated(arguments, model);
        request(arguments, model);
        Request.checkPoints(arguments, model, arguments.number("points"));
    }

    private static Request request(Arguments arguments, Model model) {
        List<Input> inputs = Input.find(arguments.text("parameter"), arguments.setting("parameter"), model);
        Input input = inputs.get(0);
        if (inputs.size() > 1) {
            throw arguments.fault(
                    "parameter", "This parameter has several components.", "Name one, such as " + input.name() + ".");
        }
        boolean discrete = input.parameter()
                .flatMap(Parameter::distribution)
                .map(Distribution::discrete)
                .orElse(false);
        Request request = arguments.has("range")
                ? Request.stated(input, arguments.setting("range"))
                : Request.unstated(input, OptionalDouble.empty());
        if (discrete && request.range().isEmpty()) {
            throw arguments.fault(
                    "parameter",
                    "This parameter takes only listed values, with nothing between them to search.",
                    "Use 'one-way', which tries each. For amounts, give a 'range'.");
        }
        return request;
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        boolean probabilistic = arguments.flag("probabilistic");
        if (probabilistic) {
            // A missing probabilistic analysis is not the fault of the first value tried.
            context.simulation();
        }
        Spans.Span span = new Spans(context).of(request(arguments, model), arguments.integer("points"));
        if (span.values().size() < 2) {
            throw arguments.fault(
                    "range",
                    "Both limits of '" + span.input().name() + "' are the same.",
                    "Give a 'range', as [low, high].");
        }
        Function<Model, Simulation> evaluation = probabilistic ? context::simulate : Change::baseCase;
        DoubleFunction<Simulation> run = value -> Change.of(span.input(), value).run(model, evaluation);
        DoubleFunction<Finding> judge = value -> Finding.of(run.apply(value));
        List<Double> values = span.values();
        // Probabilistic runs go one at a time: each uses every thread, and only one set of draws is held.
        List<Finding> scan = probabilistic
                ? values.stream().map(judge::apply).toList()
                : context.inParallel(TITLE, values.size(), i -> judge.apply(values.get(i)));
        Result result = new Result(TITLE + " of " + span.input().name()).put("probabilistic", probabilistic);
        span.input().warnIfFormula(result);
        Finding.passOnWarnings(
                values.stream().map(value -> Change.of(span.input(), value)).toList(), scan, context, result);
        Optional<Pair> pair = Pair.stated(arguments, model);
        List<ThresholdReport.Crossing> crossings = new ArrayList<>();
        for (int i = 1; i < values.size(); i++) {
            Search.Trial low = new Search.Trial(values.get(i - 1), scan.get(i - 1));
            Search.Trial high = new Search.Trial(values.get(i), scan.get(i));
            for (Search.Switch found : new Search(judge, pair, low, high).switches()) {
                boolean exact =
                        found.jump() || (!probabilistic && model.patients().isEmpty());
                crossings.add(new ThresholdReport.Crossing(
                        found, exact ? null : error(found, run.apply(found.value()), low, high)));
            }
        }
        new ThresholdReport(span, scan, pair, result).describe(crossings, probabilistic);
        return result;
    }

    /** The standard error of the lead at the switch, divided by the slope of the lead. */
    private static @Nullable Double error(Search.Switch found, Simulation there, Search.Trial low, Search.Trial high) {
        Pair rivals = new Pair(found.below(), found.above());
        double slope = Math.abs(rivals.netBenefit(high.finding()) - rivals.netBenefit(low.finding()))
                / (high.value() - low.value());
        double error = Leads.of(there).between(found.below(), found.above()).error();
        if (there.draws().count() > 1) {
            double threshold = there.decision().requireThreshold();
            double[] lead = there.netBenefits(found.below(), threshold);
            double[] rival = there.netBenefits(found.above(), threshold);
            Arrays.setAll(lead, draw -> lead[draw] - rival[draw]);
            error = Summary.of(lead, there.draws().replicates()).error().orElse(Double.NaN);
        }
        return Double.isFinite(error / slope) ? error / slope : null;
    }
}
