package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/** Each input in turn across its range, with the others at their base values. */
@Component(property = "name=one-way")
public final class OneWay implements Analysis {
    private static final String TITLE = "One-way sensitivity analysis";
    private static final Signature SIGNATURE = Signature.of(
            "Varies one input at a time, and draws a tornado of the incremental net benefit or the ICER.",
            Argument.of(
                            Argument.Kind.SETTING,
                            "parameters",
                            "Parameters or dotted paths: a list, or each with its range. By default all that have a range or a distribution.")
                    .optional(),
            Request.BY,
            Pair.COMPARE,
            Argument.choice("measure", "What the tornado shows.", "net-benefit", "icer")
                    .orElse("net-benefit"),
            Request.points(5));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Pair.stated(arguments, model);
        List<Request> requests = Request.read(arguments, model);
        if (requests.isEmpty()) {
            throw arguments
                    .source()
                    .keyFault(
                            "There is nothing to vary.",
                            "Give parameters a range or a distribution, list them under 'parameters', or add 'by: 20%'.");
        }
        Request.checkPoints(arguments, model, requests.size() * arguments.number("points"));
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Result result = new Result(TITLE);
        Spans chooser = new Spans(context);
        Map<Boolean, List<Spans.Span>> varying = Request.read(arguments, context.model()).stream()
                .map(request -> chooser.of(request, arguments.integer("points")))
                .collect(Collectors.partitioningBy(span -> span.low() < span.high()
                        || span.input().base().stream().anyMatch(base -> Pair.difference(base, span.low()) != 0)));
        List<Spans.Span> spans = varying.getOrDefault(true, List.of());
        List<Change> changes = spans.stream()
                .flatMap(span -> span.values().stream().map(value -> Change.of(span.input(), value)))
                .toList();
        List<Finding> findings = Finding.ofAll(TITLE, changes, context, result);
        Finding base = Finding.of(context.baseCase());
        Pair pair = Pair.choose(arguments, context.model(), base);
        List<Swing> swings = new ArrayList<>();
        int first = 0;
        for (Spans.Span span : spans) {
            span.input().warnIfFormula(result);
            swings.add(new Swing(
                    span, findings.subList(first, first + span.values().size()), base, pair));
            first += span.values().size();
        }
        new Tornado(base, pair, arguments.text("measure").equals("icer"), result).describe(swings);
        List<String> still = varying.getOrDefault(false, List.of()).stream()
                .map(span -> span.input().name())
                .toList();
        if (!still.isEmpty()) {
            result.say("Not varied, because both limits equal the base value: " + Phrases.list(still) + ".");
        }
        return result.put("not_varied", still);
    }
}
