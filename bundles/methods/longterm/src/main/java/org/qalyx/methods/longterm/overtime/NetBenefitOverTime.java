package org.qalyx.methods.longterm.overtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Noise;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Lead;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;
import org.qalyx.methods.longterm.comparison.Patients;

/** Cumulative incremental net benefit: when a strategy repays its cost, and how far that is beyond the evidence. */
@Component(property = "name=net-benefit-over-time")
public final class NetBenefitOverTime implements Analysis {
    /** With more strategies than this, the tables speak for them. */
    static final int MOST_SENTENCES = 4;

    private static final Signature SIGNATURE = Signature.of(
            "Follows incremental net benefit over time: when it breaks even, and how much lies beyond the evidence.",
            Comparators.ARGUMENT,
            Argument.number("evidence", "When the evidence ends; by default the earliest that an input states.")
                    .within(Argument.Domain.NON_NEGATIVE)
                    .optional(),
            Argument.number("level", "The share of the draws that the band holds.")
                    .orElse(0.9));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Faults faults = new Faults();
        faults.check(() -> Comparators.in(model, arguments));
        faults.check(model.decision()::requireThreshold);
        faults.check(() -> Patients.requireSeveral(model, arguments));
        if (!(arguments.number("level") > 0 && arguments.number("level") < 1)) {
            faults.add(arguments.fault("level", "The level must lie between 0 and 1.", "Write it as 90% or 0.9."));
        }
        if (model.source().get("structure").find("type").map(Setting::text).equals(Optional.of("tree"))) {
            faults.add(timeless(arguments));
        }
        faults.throwIfAny();
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        Course course = Course.of(model, Comparators.in(model, arguments));
        if (course.times().length < 2) {
            throw timeless(arguments);
        }
        String comparator = course.name(course.comparator());
        Thinning thinning = Thinning.of(course.times().length, Spread.mostPoints(course.others().length));
        Result result = new Result("Net benefit over time, against " + comparator).put("comparator", comparator);
        List<Chart> charts =
                new ArrayList<>(List.of(describeBaseCase(course, Leads.of(context.baseCase()), thinning, result)));
        OptionalDouble evidence = arguments.has("evidence")
                ? OptionalDouble.of(arguments.number("evidence"))
                : model.exposures().stream().mapToDouble(Exposure::evidence).min();
        if (evidence.isPresent()) {
            new ExposureReport(course, evidence.getAsDouble()).describe(result);
        } else {
            result.put("exposure", null)
                    .say("No input says where its evidence ends. State 'evidence' to see how much falls after it.");
        }
        if (context.hasSimulation()) {
            charts.add(new SpreadReport(course, thinning, arguments.number("level"))
                    .describe(traced(context), charts.get(0), result));
        } else {
            result.put("probabilistic", null);
        }
        if (thinning.steps().length < course.times().length) {
            result.say("The curves show " + thinning.steps().length + " of " + Phrases.number(course.times().length)
                    + " times; the break-even times use them all.");
        }
        for (Chart chart : charts) {
            evidence.stream().filter(end -> end <= course.horizon()).forEach(end -> chart.marker("Evidence ends", end));
            result.add(chart);
        }
        return result;
    }

    /** The curves follow the model's own patients, whatever the probabilistic analysis did about their noise. */
    private static Simulation traced(AnalysisContext context) {
        Simulation shared = context.simulation();
        Model model = context.model();
        return shared.noise().map(Noise::patients).orElse(0) == model.patients().orElse(0)
                ? shared
                : model.evaluate(shared.draws());
    }

    private static Chart describeBaseCase(Course course, Leads leads, Thinning thinning, Result into) {
        Phrases phrases = new Phrases(course.model().decision());
        String comparator = course.name(course.comparator());
        double[] times = thinning.pick(course.times());
        Chart chart = new Chart(
                "net_benefit",
                "Cumulative net benefit against " + comparator,
                "Years",
                phrases.inCurrency("Extra net benefit"));
        Table table = new Table("break_even", phrases.inCurrency("Extra net benefit in the base case"))
                .column("Strategy", Format.TEXT)
                .column("At time zero", Format.MONEY)
                .column("At the horizon", Format.MONEY)
                .column("Breaks even (years)", Format.NUMBER)
                .column("Negative again (years)", Format.NUMBER);
        for (int strategy : course.others()) {
            String name = course.name(strategy);
            double[] lead = course.lead(strategy);
            Lead end = leads.between(strategy, course.comparator());
            BreakEven breakEven = BreakEven.of(course.times(), lead).given(end);
            breakEven.put(name, end, into);
            if (end.withinNoise()) {
                into.warn("Net benefit over time is undecided in the base case: " + name + " less " + comparator
                        + " ends at " + end.doubt(phrases));
            }
            into.at("curves").put(name, thinning.pick(lead));
            chart.line(name + ", base case", times, thinning.pick(lead));
            table.row(name, lead[0], breakEven.last(), breakEven.cell(end), breakEven.negativeAgain());
            if (course.others().length <= MOST_SENTENCES) {
                into.say("In the base case, " + breakEven.sentence(name, comparator, end, phrases));
            }
        }
        into.put("times", times).add(table);
        return chart;
    }

    private static InputException timeless(Arguments arguments) {
        return arguments
                .source()
                .keyFault(
                        "Everything in this model happens at time zero, as in a decision tree, so net benefit has no"
                                + " course over time.",
                        "Remove this analysis, or use a model with states and a horizon.");
    }
}
