package org.qalyx.methods.longterm.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Leads;
import org.qalyx.core.decision.Phrases;
import org.qalyx.methods.longterm.comparison.CellsReport.Basis;

/** The shortest time beyond the evidence for which an effect must last to reverse the decision. */
final class BreakEven {
    static final Argument ARGUMENT = Argument.of(
                    Kind.GROUP, "break_even", "Finds the duration that reverses the decision.")
            .containing(
                    Argument.of(Kind.TEXT, "input", "The curve or variable whose effect ends."),
                    Argument.of(Kind.SETTING, "to", "What it reverts to: a formula or a curve."),
                    Argument.of(Kind.SETTING, "over", "How long it then takes to revert.")
                            .optional(),
                    Argument.of(Kind.SETTING, "scale", "Whether it reverts on the linear or the log scale.")
                            .optional(),
                    Argument.positive("up_to", "The longest duration to try; by default, until the horizon.")
                            .optional(),
                    Argument.of(Kind.FLAG, "psa", "Whether to search on the means of the draws too.")
                            .orElse(false))
            .optional();

    private static final int STEPS = 32;
    private static final double BASE_CASE_YEARS = 1e-6;
    private static final double PSA_YEARS = 1e-3;
    private static final double JUMP_SHARE = 0.05;

    private record Point(double years, Judgement judgement) {}

    private final Arguments arguments;
    private final Model model;
    private final ExposedInput input;

    BreakEven(Arguments arguments, Model model) {
        this.arguments = arguments;
        this.model = model;
        input = ExposedInput.named(model, arguments.text("input"), arguments.setting("input")::fault);
    }

    void check() {
        Faults faults = new Faults();
        faults.check(() -> Assumption.applyAll(lasting(0), model));
        faults.check(this::longest);
        faults.throwIfAny();
    }

    void describe(AnalysisContext context, Result result) {
        double longest = longest();
        // Discounting and deaths make the early years count most, so the steps lengthen.
        double[] years = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> longest * i * i / (STEPS * STEPS))
                .toArray();
        result.at("break_even")
                .put("input", input.name())
                .put("evidence", input.evidence())
                .put("up_to", longest);
        DoubleFunction<Point> base = duration -> new Point(duration, Judgement.ofBaseCase(model, lasting(duration)));
        List<Point> scan = context.inParallel("Scanning durations", years.length, i -> base.apply(years[i]));
        search(Basis.BASE_CASE, scan, base, result);
        Judgement stated = Judgement.ofBaseCase(context.baseCase());
        scan.stream()
                .filter(point -> !stated.warnings().containsAll(point.judgement.warnings()))
                .findFirst()
                .ifPresent(point -> point.judgement.warnBeyond(stated, lasting(point.years), result));
        if (arguments.flag("psa")) {
            DoubleFunction<Point> draws =
                    duration -> new Point(duration, Judgement.ofDraws(context, lasting(duration)));
            search(Basis.PSA, Arrays.stream(years).mapToObj(draws).toList(), draws, result);
        }
    }

    private void search(Basis basis, List<Point> scan, DoubleFunction<Point> evaluate, Result result) {
        Judgement atOnce = scan.get(0).judgement;
        Result values = result.at("break_even", basis.key)
                .put("best_before", atOnce.leads().choice().orElse(null));
        Chart chart = chart(basis, scan);
        result.add(chart);
        int first = IntStream.range(1, scan.size())
                .filter(i -> scan.get(i).judgement.overturns(atOnce))
                .findFirst()
                .orElse(0);
        int sure = IntStream.range(1, scan.size())
                .filter(i -> scan.get(i).judgement.flips(atOnce))
                .findFirst()
                .orElse(0);
        if (atOnce.leads().noisy() && undecided(basis, scan, sure, values, result)) {
            return;
        }
        if (first == 0) {
            values.put("duration", null).put("best_after", null);
            result.say(
                    basis.opening() + ", there is no break-even duration: " + atOnce.bestName() + " is best whether '"
                            + input.name() + "' starts to revert when the evidence ends or up to "
                            + Phrases.number(scan.get(STEPS).years) + " years later.");
            return;
        }
        Point low = scan.get(first - 1);
        Point high = scan.get(first);
        double fall = fall(low, high, atOnce);
        double tolerance = Math.max(basis == Basis.PSA ? PSA_YEARS : BASE_CASE_YEARS, 4 * Math.ulp(high.years));
        while (high.years - low.years > tolerance) {
            Point middle = evaluate.apply((low.years + high.years) / 2);
            if (middle.judgement.overturns(atOnce)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        Judgement after = high.judgement;
        values.put("duration", high.years).put("best_after", after.bestName());
        chart.marker("Break-even", high.years);
        result.say(
                basis.opening() + ", the decision turns from " + atOnce.bestName() + " to " + after.bestName() + " if '"
                        + input.name() + "' lasts more than " + Phrases.number(Math.rint(high.years * 1000) / 1000)
                        + " years beyond the evidence before it reverts to " + arguments.setting("to") + ".");
        if (atOnce.leads().noisy()) {
            bracket(scan.subList(0, sure + 1), values, result);
        }
        Judgement turned = atOnce.leads().noisy() ? scan.get(sure).judgement : after;
        if (basis == Basis.BASE_CASE && fall(low, high, atOnce) > JUMP_SHARE * fall) {
            result.warn(
                    "Net benefit jumps at the break-even duration of '" + input.name() + "', as it does when a formula"
                            + " is read at each cycle's start. The effect then counts for the whole of that cycle, so the true"
                            + " duration may be up to a cycle longer. Use cycle_mean(" + input.name()
                            + "), or shorten the cycle.");
        }
        scan.subList(sure, scan.size()).stream()
                .filter(point -> point.judgement.flips(turned))
                .findFirst()
                .ifPresent(point -> result.say("It turns again, to " + point.judgement.bestName() + ", by "
                        + Phrases.number(point.years) + " years."));
    }

    /** Reports no duration if noise hides the first choice, or hides whether it is ever reversed. */
    private boolean undecided(Basis basis, List<Point> scan, int sure, Result values, Result result) {
        List<Leads> all = scan.stream().map(point -> point.judgement.leads()).toList();
        boolean undecided = all.get(0).undecided() || (sure == 0 && all.stream().anyMatch(Leads::undecided));
        values.put("undecided", undecided);
        if (undecided) {
            values.put("duration", null).put("best_after", null);
            result.say(basis.opening() + ", patient noise leaves the break-even duration of '" + input.name()
                    + "' undecided.");
            Leads.warnOfUndecided(
                    "Break-even duration, " + basis.phrase, all.get(0).undecided() ? all.subList(0, 1) : all, result);
        }
        return undecided;
    }

    /** Gives the scanned durations on either side of those at which the decision is within noise. */
    private static void bracket(List<Point> untilFlip, Result values, Result result) {
        double from = untilFlip.stream()
                .takeWhile(point -> Boolean.FALSE.equals(point.judgement.differs(untilFlip.get(0).judgement)))
                .mapToDouble(Point::years)
                .max()
                .orElseThrow();
        double to = untilFlip.get(untilFlip.size() - 1).years;
        values.put("between", List.of(from, to));
        result.say("Allowing for patient noise, it turns between " + Phrases.number(from) + " and " + Phrases.number(to)
                + " years.");
    }

    private static double fall(Point from, Point to, Judgement atOnce) {
        return from.judgement.margin(atOnce.best()) - to.judgement.margin(atOnce.best());
    }

    private Chart chart(Basis basis, List<Point> scan) {
        List<String> names = model.strategies();
        Chart chart = new Chart(
                basis.key + "_break_even",
                "Net benefit against " + names.get(0) + " by duration, " + basis.phrase,
                "Years that " + input.name() + " lasts beyond the evidence",
                new Phrases(model.decision()).inCurrency("Incremental net benefit"));
        double[] years = scan.stream().mapToDouble(Point::years).toArray();
        IntStream.range(0, names.size())
                .forEach(s -> chart.line(
                        names.get(s),
                        years,
                        scan.stream()
                                .mapToDouble(point -> point.judgement.lead(s, 0))
                                .toArray()));
        return chart;
    }

    private List<Assumption> lasting(double years) {
        Setting source = arguments.source();
        Map<String, Setting> revert = source.entries();
        revert.keySet().retainAll(List.of("to", "over", "scale"));
        revert.put("method", Setting.scalar("revert", source.location()));
        revert.put("after", Setting.scalar(Wording.number(years), source.location()));
        return List.of(input.following(
                "lasts " + Wording.time(years) + " years",
                Setting.mapping(revert, source.location()).keyedAt(source.keyLocation())));
    }

    private double longest() {
        if (arguments.has("up_to")) {
            return arguments.number("up_to");
        }
        double[] horizon = {0};
        model.trace(model.baseValues(), trace -> horizon[0] = trace.times()[trace.times().length - 1]);
        if (horizon[0] <= input.evidence()) {
            throw arguments.fault(
                    "input",
                    "The model's time ends at " + Wording.time(horizon[0]) + " years, and the evidence for '"
                            + input.name() + "' at " + Wording.time(input.evidence())
                            + ", so there are no durations to search.",
                    "Lengthen the horizon; in a tree, give the longest duration as 'up_to'.");
        }
        return horizon[0] - input.evidence();
    }
}
