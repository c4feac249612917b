package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qalyx.api.result.Result;

/** The results at each value of one input. */
record Swing(Spans.Span span, List<Finding> findings, Finding base, Pair pair) {
    String name() {
        return span.input().name();
    }

    /** Returns the positions of the two values to tabulate. Alternatives have no order, so theirs are the extremes. */
    List<Integer> ends(boolean onIcer) {
        if (span.input().levels().isEmpty()) {
            return List.of(0, findings.size() - 1);
        }
        boolean byIcer = onIcer && icers().isPresent();
        List<Integer> rising = IntStream.range(0, findings.size())
                .boxed()
                .sorted(Comparator.comparing(
                        findings::get,
                        Comparator.comparingDouble(
                                (Finding at) -> byIcer ? pair.cost(at) / pair.gain(at) : pair.netBenefit(at))))
                .toList();
        return List.of(rising.get(0), rising.get(rising.size() - 1));
    }

    /** Returns the findings in order of value, with the base case in its place if it lies within the range. */
    List<Finding> course() {
        List<Finding> course = new ArrayList<>(findings);
        Input input = span.input();
        input.base().ifPresent(value -> {
            if (value > span.low() && value < span.high()) {
                course.add(
                        (int) span.values().stream()
                                .filter(tried -> tried < value)
                                .count(),
                        base);
            }
        });
        return course;
    }

    DoubleSummaryStatistics netBenefits() {
        return course().stream().mapToDouble(pair::netBenefit).summaryStatistics();
    }

    /** Returns nothing if the ICER leaves the quadrant of the base case, since no bar could then show its course. */
    Optional<DoubleSummaryStatistics> icers() {
        return pair.hasIcer(base) && otherQuadrants().isEmpty()
                ? Optional.of(course().stream()
                        .mapToDouble(at -> pair.cost(at) / pair.gain(at))
                        .summaryStatistics())
                : Optional.empty();
    }

    List<String> otherQuadrants() {
        return findings.stream()
                .map(pair::quadrant)
                .filter(quadrant -> !quadrant.equals(pair.quadrant(base)))
                .distinct()
                .toList();
    }

    boolean passesInfinity() {
        return findings.stream().anyMatch(at -> Math.signum(pair.gain(at)) != Math.signum(pair.gain(base)));
    }

    boolean changesDecision() {
        return findings.stream().anyMatch(at -> at.overturns(base));
    }

    /** Tells whether net benefit both rises and falls, by more than rounding or patient noise. Alternatives have no order. */
    boolean turns() {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean rises = false;
        boolean falls = false;
        for (Finding at : course()) {
            double value = pair.netBenefit(at);
            double slack = pair.rounding(at)
                    + 2 * at.leads().between(pair.strategy(), pair.comparator()).error();
            rises |= value > least + slack;
            falls |= value < most - slack;
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        return rises && falls && span.input().levels().isEmpty();
    }

    Result values() {
        Input input = span.input();
        List<Result> points =
                IntStream.range(0, findings.size()).mapToObj(this::point).toList();
        return input.putUnit(new Result(""))
                .put("base", input.base().isPresent() ? input.shown(input.base().getAsDouble()) : null)
                .put("limits", span.basis())
                .put("low", point(0))
                .put("high", point(findings.size() - 1))
                .put("points", points)
                .put("swing", netBenefits().getMax() - netBenefits().getMin())
                .put("changes_decision", changesDecision())
                .put("monotone", !turns())
                .put("changes_quadrant", !otherQuadrants().isEmpty());
    }

    private Result point(int index) {
        Finding at = findings.get(index);
        return at.leads()
                .putChoice(new Result("")
                        .put("value", span.input().shown(span.values().get(index)))
                        .put("net_benefit", pair.netBenefit(at))
                        .put("icer", pair.icer(at, base) instanceof Double icer ? icer : null)
                        .put("quadrant", pair.quadrant(at)));
    }
}
