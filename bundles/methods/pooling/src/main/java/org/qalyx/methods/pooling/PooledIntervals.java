package org.qalyx.methods.pooling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.api.survival.SurvivalFitter;

/** Pools published curves by adding up events and numbers at risk in each interval (Karnon 2001, appendix 4). */
@Component(property = "name=pooled-intervals")
public final class PooledIntervals implements SurvivalFitter {
    private static final String FAMILY = "piecewise-exponential";

    @Override
    public Signature signature() {
        return Signature.of(
                "Pools published survival at stated times, interval by interval.",
                Argument.of(Argument.Kind.GROUP, "data", "a table with a row for each study and time")
                        .containing(Studies.arguments(
                                "file",
                                Studies.column("study", "the studies' names").orElse("study"),
                                Studies.column("time", "times").orElse("time"),
                                Studies.column("survival", "the shares still free of the event")
                                        .orElse("survival"),
                                Studies.column("n", "patients at the start").orElse("n"),
                                Studies.column("at_risk", "patients still at risk at each time")
                                        .optional())));
    }

    @Override
    public SurvivalFit fit(Arguments arguments, Configured<SurvivalFamily> family, Context context, Result report) {
        if (!family.name().equals(FAMILY)
                || arguments.source().find("breaks").isPresent()
                || arguments.source().find("rates").isPresent()) {
            throw arguments.fault(
                    "family",
                    "Pooling by interval takes its breaks and its rates from the table.",
                    "Write 'family: " + FAMILY + "', without 'breaks' or 'rates'.");
        }
        Arguments data = arguments.group("data");
        Studies studies = new Studies(data, "file");
        List<PublishedCurve> curves = PublishedCurve.read(studies, data);
        double[] edges = curves.stream()
                .flatMap(curve -> curve.times().stream())
                .mapToDouble(time -> time)
                .distinct()
                .sorted()
                .toArray();
        context.limits().require("pooled_intervals", edges.length - 1.0, data.source());
        Laws laws = new Laws(context.plugins(), data.source());
        List<Interval> intervals = IntStream.range(1, edges.length)
                .mapToObj(i -> Interval.of(curves, edges[i - 1], edges[i]))
                .takeWhile(interval -> interval.atRisk() > 0)
                .toList();
        if (intervals.isEmpty()) {
            throw studies.table()
                    .fault(
                            -1,
                            data.text("time"),
                            "No study follows anyone beyond time 0.",
                            "Add survival at later times.");
        }
        report(intervals, studies.table().name(), report.put("studies", curves.size()));
        return new IntervalFit(
                Arrays.copyOf(edges, intervals.size() + 1),
                intervals.stream().map(interval -> interval.probability(laws)).toList(),
                arguments.source());
    }

    private static void report(List<Interval> intervals, String file, Result report) {
        Table shown = new Table("intervals", "Survival pooled from " + file)
                .column("Until", Table.Format.NUMBER)
                .column("Studies", Table.Format.COUNT)
                .column("At risk", Table.Format.NUMBER)
                .column("Events", Table.Format.NUMBER)
                .column("Probability", Table.Format.PROBABILITY)
                .column("Survival", Table.Format.PROBABILITY);
        List<Result> rows = new ArrayList<>();
        List<String> certain = new ArrayList<>();
        double survival = 1;
        for (Interval interval : intervals) {
            double probability = interval.events() / interval.atRisk();
            survival *= 1 - probability;
            shown.row(interval.end(), interval.studies(), interval.atRisk(), interval.events(), probability, survival);
            rows.add(new Result("")
                    .put("until", interval.end())
                    .put("studies", interval.studies())
                    .put("at_risk", interval.atRisk())
                    .put("events", interval.events())
                    .put("survival", survival));
            if (interval.certain()) {
                certain.add(Wording.number(interval.end()));
            }
        }
        report.put("intervals", rows).add(shown);
        if (!certain.isEmpty()) {
            report.warn("In '" + file + "', nobody or everybody has the event in the intervals that end at "
                    + String.join(", ", certain)
                    + ", so their probabilities do not vary between draws. Use fewer, longer intervals.");
        }
    }

    private record Interval(double end, int studies, double events, double spared) {
        static Interval of(List<PublishedCurve> curves, double start, double end) {
            int studies = 0;
            double events = 0;
            double spared = 0;
            for (PublishedCurve curve : curves) {
                double atRisk = curve.atRisk(start);
                if (atRisk > 0) {
                    double staying = curve.survival(end) / curve.survival(start);
                    studies++;
                    events += atRisk * (1 - staying);
                    spared += atRisk * staying;
                }
            }
            return new Interval(end, studies, events, spared);
        }

        double atRisk() {
            return events + spared;
        }

        boolean certain() {
            return events <= 0 || spared <= 0;
        }

        Univariate probability(Laws laws) {
            double fixed = events <= 0 ? 0 : 1;
            return certain() ? new Law(fixed, 0, p -> fixed) : laws.beta(events, spared);
        }
    }
}
