package org.qalyx.methods.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Phrases;

/** Judges the runs of a cross-check against the reference, and describes them. */
final class CrossCheckReport {
    private final List<Solution> solutions;
    private final Solution reference;
    private final double tolerance;
    private final Level level;
    private final List<Gap> gaps = new ArrayList<>();
    private final long noisy;
    private final double errors;

    CrossCheckReport(List<Solution> solutions, Solution reference, double tolerance, Level level) {
        this.solutions = solutions;
        this.reference = reference;
        this.tolerance = tolerance;
        this.level = level;
        List<Quantity> expected = reference.quantities();
        for (Solution solution : others()) {
            List<Quantity> found = solution.quantities();
            for (int i = 0; i < found.size(); i++) {
                gaps.add(new Gap(solution.name(), found.get(i), expected.get(i)));
            }
        }
        noisy = gaps.stream().filter(Gap::isNoisy).count();
        errors = level.errors(noisy);
    }

    void describe(Result into) {
        into.put("reference", reference.name())
                .put("tolerance", tolerance)
                .put("level", level.value())
                .put("errors_allowed", noisy == 0 ? null : errors)
                .put("verdict", others().stream().allMatch(this::agrees) ? "agree" : "differ");
        SideBySide.describe(solutions, into);
        into.add(differences(into));
        for (Solution solution : others()) {
            into.at("runs", solution.name())
                    .put("agrees", agrees(solution))
                    .put("decision_differs", decidesOtherwise(solution));
            into.say(numbers(solution) + decision(solution));
        }
        if (noisy > 0) {
            into.say("Chance is allowed " + Phrases.number(Math.rint(errors * 100) / 100)
                    + " standard errors, so that all " + noisy
                    + " comparisons with patient noise pass together at least " + Phrases.percent(level.value())
                    + " of the time if the runs are equivalent.");
        }
    }

    private List<Solution> others() {
        return solutions.stream()
                .filter(solution -> !solution.name().equals(reference.name()))
                .toList();
    }

    private List<Gap> gapsOf(Solution solution) {
        return gaps.stream().filter(gap -> gap.run().equals(solution.name())).toList();
    }

    private boolean passes(Gap gap) {
        return Math.abs(gap.difference()) <= gap.allowed(errors, tolerance);
    }

    private boolean agrees(Solution solution) {
        return gapsOf(solution).stream().allMatch(this::passes) && !decidesOtherwise(solution);
    }

    private boolean decidesOtherwise(Solution solution) {
        return solution.best().isPresent()
                && reference.best().isPresent()
                && solution.clearlyPrefersItsBestTo(reference.best().get(), errors)
                && reference.clearlyPrefersItsBestTo(solution.best().get(), errors);
    }

    private Table differences(Result into) {
        Table table = new Table("differences", "Differences from " + reference.name())
                .column("Run", Format.TEXT)
                .column("Quantity", Format.TEXT)
                .column("Difference", Format.NUMBER)
                .column("%", Format.NUMBER)
                .column("Allowed", Format.NUMBER)
                .column("Verdict", Format.TEXT);
        for (Gap gap : gaps) {
            Quantity quantity = gap.quantity();
            double allowed = gap.allowed(errors, tolerance);
            String verdict = (passes(gap) ? "within " : "beyond ") + (gap.isNoisy() ? "chance" : "tolerance");
            into.at("runs", gap.run(), quantity.group(), quantity.strategy(), quantity.name())
                    .put("difference", gap.difference())
                    .put("difference_se", gap.isNoisy() ? gap.error() : null)
                    .put("relative", gap.relative().orElse(null))
                    .put("allowed", allowed)
                    .put("agrees", passes(gap));
            table.row(
                    gap.run(),
                    quantity.label(),
                    gap.difference(),
                    gap.relative().map(share -> Math.rint(share * 1e4) / 100).orElse(null),
                    allowed,
                    verdict);
        }
        return table;
    }

    private String numbers(Solution solution) {
        List<Gap> own = gapsOf(solution);
        List<Gap> failed = own.stream().filter(gap -> !passes(gap)).toList();
        String subject = "The run '" + solution.name() + "' ";
        if (!failed.isEmpty()) {
            Gap worst = Collections.max(
                    failed,
                    Comparator.comparingDouble(gap -> Math.abs(gap.relative().orElse(Double.MAX_VALUE))));
            return subject + "differs from '" + reference.name() + "' by more than " + yardstick(failed) + " in "
                    + failed.size() + " of " + own.size() + " quantities; most in the "
                    + worst.quantity().label() + ", "
                    + Phrases.number(worst.quantity().value()) + " against "
                    + Phrases.number(worst.reference().value()) + ".";
        }
        String blind = own.stream()
                .filter(gap -> gap.isNoisy() && gap.relative().isPresent())
                .max(Comparator.comparingDouble(
                        gap -> gap.error() / gap.reference().size()))
                .map(gap -> " Chance could hide a difference of "
                        + Phrases.rough(
                                100 * errors * gap.error() / gap.reference().size()) + "% in the "
                        + gap.quantity().label() + "; more patients would narrow that.")
                .orElse("");
        return subject + "matches '" + reference.name() + "' within " + yardstick(own) + " in all " + own.size()
                + " quantities." + blind;
    }

    private String yardstick(List<Gap> judged) {
        return judged.stream()
                .map(gap -> gap.isNoisy() ? "chance" : "the tolerance of " + Wording.number(100 * tolerance) + "%")
                .distinct()
                .sorted()
                .collect(Collectors.joining(" or "));
    }

    private String decision(Solution solution) {
        if (solution.best().isEmpty()
                || reference.best().isEmpty()
                || solution.strategies().size() < 2) {
            return "";
        }
        String best = solution.best().get();
        if (best.equals(reference.best().get())) {
            return " Both favour " + best + ".";
        }
        return " It favours " + best + " instead of " + reference.best().get()
                + (decidesOtherwise(solution) ? "." : ", but the two are too close to tell apart.");
    }
}
