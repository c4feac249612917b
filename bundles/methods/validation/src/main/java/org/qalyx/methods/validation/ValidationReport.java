package org.qalyx.methods.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Trace;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Phrases;

/** Judges each target against the base case and the PSA, and describes the outcome. */
final class ValidationReport {
    private static final int MOST_POINTS = 1000;

    private enum Finding {
        AGREES("agrees"),
        WITHIN_PSA("within-psa"),
        CONFLICTS("conflicts");

        private final String key;

        Finding(String key) {
            this.key = key;
        }
    }

    private final Model model;
    private final List<Target> targets;
    private final List<Spread> spreads;
    private final Level level;
    private final double tolerance;

    /** There is a spread for each target, or none without a PSA. */
    ValidationReport(Model model, List<Target> targets, List<Spread> spreads, Level level, double tolerance) {
        this.model = model;
        this.targets = targets;
        this.spreads = spreads;
        this.level = level;
        this.tolerance = tolerance;
    }

    void describe(Trace base, Result into) {
        Table table = new Table("targets", "Targets and the model")
                .column("Target", Format.TEXT)
                .column("Years", Format.NUMBER)
                .column("Observed", Format.PROBABILITY)
                .column("Model", Format.PROBABILITY)
                .column("Allowed gap", Format.PROBABILITY);
        if (!spreads.isEmpty()) {
            table.column("PSA lower", Format.PROBABILITY).column("PSA upper", Format.PROBABILITY);
        }
        table.column("Verdict", Format.TEXT);
        Map<String, List<Result>> byName = new LinkedHashMap<>();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            Result point = new Result("");
            findings.add(judge(i, base, point, table));
            byName.computeIfAbsent(targets.get(i).name(), name -> new ArrayList<>())
                    .add(point);
        }
        into.put("verdict", Collections.max(findings).key)
                .put("level", level.value())
                .put("targets", byName)
                .add(table);
        say(findings, base, into);
        List<Measure> measures =
                targets.stream().map(Target::measure).distinct().toList();
        for (int i = 0; i < measures.size(); i++) {
            into.add(chart("targets_" + (i + 1), measures.get(i), base));
        }
    }

    private Finding judge(int index, Trace base, Result point, Table table) {
        Target target = targets.get(index);
        double tail = level.tail(targets.size());
        double share = target.measure().at(base, target.time(), 0);
        double difference = share - target.value();
        Margin observed =
                target.precision().map(precision -> precision.apply(tail)).orElse(new Margin(tolerance, tolerance));
        OptionalInt patients = model.patients();
        double allowed = observed.allowed(
                difference, patients.isPresent() ? Margin.ofShare(share, patients.getAsInt(), tail) : Margin.NONE);
        Finding finding = Math.abs(difference) <= allowed ? Finding.AGREES : Finding.CONFLICTS;
        point.put("time", target.time())
                .put("observed", target.value())
                .put("model", share)
                .put("model_se", patients.isPresent() ? Math.sqrt(share * (1 - share) / patients.getAsInt()) : null)
                .put("difference", difference)
                .put("allowed", allowed)
                .put("interpolated", Measure.isBetweenSteps(base.times(), target.time()))
                .put("psa", null);
        List<Object> row = new ArrayList<>(List.of(target.name(), target.time(), target.value(), share, allowed));
        if (!spreads.isEmpty()) {
            Spread spread = spreads.get(index);
            double apart = spread.median() - target.value();
            if (finding == Finding.CONFLICTS
                    && Math.abs(apart)
                            <= observed.allowed(apart, spread.margin().rescaled(level.tail(1), tail))) {
                finding = Finding.WITHIN_PSA;
            }
            point.put(
                    "psa",
                    new Result("")
                            .put("lower", spread.lower())
                            .put("median", spread.median())
                            .put("upper", spread.upper())
                            .put("covers", spread.lower() <= target.value() && target.value() <= spread.upper()));
            row.addAll(List.of(spread.lower(), spread.upper()));
        }
        point.put("verdict", finding.key);
        row.add(finding.key);
        table.row(row.toArray());
        return finding;
    }

    private void say(List<Finding> findings, Trace base, Result into) {
        into.say("The base case agrees with " + Collections.frequency(findings, Finding.AGREES) + " of "
                + targets.size() + (targets.size() == 1 ? " target" : " targets")
                + model.patients().stream()
                        .mapToObj(n -> ", allowing for the noise of " + Phrases.number(n) + " patients.")
                        .findFirst()
                        .orElse("."));
        if (findings.contains(Finding.WITHIN_PSA)) {
            into.say("It misses " + named(findings, Finding.WITHIN_PSA)
                    + ", but by no more than the parameters' uncertainty can explain.");
        }
        if (findings.contains(Finding.CONFLICTS)) {
            into.say("The model conflicts with " + named(findings, Finding.CONFLICTS)
                    + (spreads.isEmpty() ? "." : ", even given the parameters' uncertainty.")
                    + " Check that the populations match, then revise the inputs or explain the gap.");
        }
        if (targets.stream().anyMatch(target -> target.precision().isEmpty())) {
            into.say("A target that states no precision is allowed a tolerance of " + Wording.number(tolerance) + ".");
        }
        if (targets.stream().anyMatch(target -> Measure.isBetweenSteps(base.times(), target.time()))) {
            into.say(
                    "Where a target falls between two steps of the trace, the model's share is read from the straight line between them.");
        }
    }

    private String named(List<Finding> findings, Finding wanted) {
        return Phrases.list(IntStream.range(0, targets.size())
                .filter(i -> findings.get(i) == wanted)
                .mapToObj(targets::get)
                .map(target -> target.name() + " at year " + Phrases.number(target.time()))
                .toList());
    }

    private Chart chart(String id, Measure measure, Trace base) {
        int last = base.times().length - 1;
        int count = Math.min(last, MOST_POINTS);
        int[] steps = IntStream.rangeClosed(0, count)
                .map(i -> (int) ((long) i * last / count))
                .toArray();
        Chart chart = new Chart(id, "Share " + measure.label(), "Years", "Share")
                .line(
                        "Base case",
                        each(steps, step -> base.times()[step]),
                        each(steps, step -> measure.atStep(base, step, 0)));
        int[] own = IntStream.range(0, targets.size())
                .filter(i -> targets.get(i).measure().equals(measure))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> targets.get(i).time()))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] times = each(own, i -> targets.get(i).time());
        if (!spreads.isEmpty()) {
            chart.band(
                    "PSA interval at the targets' times",
                    times,
                    each(own, i -> spreads.get(i).lower()),
                    each(own, i -> spreads.get(i).upper()));
        }
        return chart.points("Observed", times, each(own, i -> targets.get(i).value()));
    }

    private static double[] each(int[] indices, IntToDoubleFunction value) {
        return Arrays.stream(indices).mapToDouble(value).toArray();
    }
}
