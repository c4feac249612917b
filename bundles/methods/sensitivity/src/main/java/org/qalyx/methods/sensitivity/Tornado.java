package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;

/** Reports a one-way analysis, widest bar first. */
final class Tornado {
    private static final int MOST_BARS = 30;

    private final Finding base;
    private final Pair pair;
    private final boolean onIcer;
    private final Result into;
    private final Phrases phrases;
    private final String subject;

    Tornado(Finding base, Pair pair, boolean wantsIcer, Result into) {
        this.base = base;
        this.pair = pair;
        this.into = into;
        onIcer = wantsIcer && pair.hasIcer(base);
        phrases = new Phrases(base.means().decision());
        subject = pair.describe(base.means().strategies(), into);
        if (wantsIcer && !onIcer) {
            into.warn("The base case has no ICER for " + subject + " (" + pair.quadrant(base)
                    + "), so the tornado shows net benefit.");
        }
    }

    void describe(List<Swing> unsorted) {
        List<Swing> swings = unsorted.stream()
                .sorted(Comparator.comparingDouble(this::reach)
                        .thenComparingDouble(swing -> width(swing.netBenefits()))
                        .reversed())
                .toList();
        into.put("measure", onIcer ? "icer" : "net-benefit")
                .put("net_benefit", pair.netBenefit(base))
                .put("icer", pair.icer(base, base) instanceof Double icer ? icer : null)
                .put("order", swings.stream().map(Swing::name).toList());
        base.leads().putChoice(into);
        swings.forEach(swing -> into.at("parameters").put(swing.name(), swing.values()));
        into.say("In the base case, the incremental net benefit of " + subject + " is "
                + phrases.money(pair.netBenefit(base)) + " at " + phrases.price(base.threshold())
                + (onIcer ? ", and the ICER is " + phrases.price(centre()) + " (" + pair.quadrant(base) + ")." : "."));
        if (!swings.isEmpty()) {
            conclude(swings);
            into.add(table(swings)).add(chart(swings));
        }
    }

    private void conclude(List<Swing> swings) {
        Swing widest = Collections.max(swings, Comparator.comparingDouble(swing -> width(swing.netBenefits())));
        into.say(
                width(widest.netBenefits()) <= pair.rounding(base)
                        ? "No input moves the net benefit."
                        : widest.name() + " moves the net benefit most: from "
                                + phrases.money(widest.netBenefits().getMin()) + " to "
                                + phrases.money(widest.netBenefits().getMax()) + ".");
        String best = base.means().strategies().get(base.best());
        if (swings.stream().noneMatch(Swing::changesDecision)) {
            into.say("No strategy " + (base.leads().noisy() ? "clearly " : "") + "beats " + best
                    + " at any value tried.");
        }
        sayOf(swings, Swing::changesDecision, "The decision changes from " + best + " within the range of ", ".");
        sayOf(
                swings,
                Swing::turns,
                "Net benefit both rises and falls across the range of ",
                "; a bar covers all values tried, and the true extreme may lie between them.");
        if (onIcer) {
            sayOf(
                    swings,
                    swing -> swing.icers().isEmpty(),
                    "The ICER leaves its quadrant with ",
                    ", so the tornado has a label there and no bar.");
        }
    }

    private void sayOf(List<Swing> swings, Predicate<Swing> test, String before, String after) {
        List<String> names = swings.stream().filter(test).map(Swing::name).toList();
        if (!names.isEmpty()) {
            into.say(before + Phrases.list(names) + after);
        }
    }

    private Table table(List<Swing> swings) {
        String measure = onIcer ? "ICER" : "Net benefit";
        Table table = new Table(
                        "one_way", phrases.inCurrency((onIcer ? "ICER of " : "Incremental net benefit of ") + subject))
                .column("Input", Table.Format.TEXT)
                .column("Low", Table.Format.NUMBER)
                .column("High", Table.Format.NUMBER)
                .column(measure + " at low", Table.Format.MONEY)
                .column(measure + " at high", Table.Format.MONEY)
                .column("Note", Table.Format.TEXT);
        for (Swing swing : swings) {
            Spans.Span span = swing.span();
            List<Integer> ends = swing.ends(onIcer);
            table.row(
                    span.input().heading(),
                    span.input().shown(span.values().get(ends.get(0))),
                    span.input().shown(span.values().get(ends.get(1))),
                    cell(swing.findings().get(ends.get(0))),
                    cell(swing.findings().get(ends.get(1))),
                    note(swing));
        }
        return table;
    }

    private Object cell(Finding at) {
        return onIcer ? pair.icer(at, base) : (Object) pair.netBenefit(at);
    }

    private String note(Swing swing) {
        List<String> notes = new ArrayList<>();
        swing.findings().stream()
                .filter(at -> at.overturns(base))
                .map(at -> at.means().strategies().get(at.best()))
                .distinct()
                .forEach(name -> notes.add(name + " becomes best"));
        if (swing.findings().stream().anyMatch(at -> at.leads().undecided())) {
            notes.add("partly within noise");
        }
        if (swing.turns()) {
            notes.add("not monotone");
        }
        if (onIcer && swing.icers().isEmpty()) {
            notes.add(swing.passesInfinity() ? "ICER passes through infinity" : "ICER changes quadrant");
        }
        return String.join("; ", notes);
    }

    private Chart chart(List<Swing> all) {
        List<Swing> swings = all.subList(0, Math.min(MOST_BARS, all.size()));
        String measure = onIcer ? "ICER" : "Incremental net benefit";
        Chart chart = new Chart(
                "tornado",
                "Tornado: " + subject
                        + (all.size() > MOST_BARS ? ", the " + MOST_BARS + " widest of " + all.size() : ""),
                phrases.inCurrency(measure),
                "Input");
        return chart.bars(
                        measure,
                        swings.stream().map(this::label).toList(),
                        swings.stream()
                                .mapToDouble(swing -> bar(swing)
                                        .map(DoubleSummaryStatistics::getMin)
                                        .orElse(centre()))
                                .toArray(),
                        swings.stream()
                                .mapToDouble(swing -> bar(swing)
                                        .map(DoubleSummaryStatistics::getMax)
                                        .orElse(centre()))
                                .toArray())
                .marker("Base case", centre())
                .marker(onIcer ? "Threshold" : "Break-even", onIcer ? base.threshold() : 0);
    }

    private String label(Swing swing) {
        Spans.Span span = swing.span();
        String range = span.input().levels().isEmpty()
                ? span.input().inWords(span.low()) + " to " + span.input().inWords(span.high())
                : "alternatives";
        return swing.name() + " (" + range + ")"
                + (bar(swing).isPresent() ? "" : ": reaches " + String.join("; ", swing.otherQuadrants()));
    }

    private Optional<DoubleSummaryStatistics> bar(Swing swing) {
        return onIcer ? swing.icers() : Optional.of(swing.netBenefits());
    }

    private double centre() {
        return onIcer ? pair.cost(base) / pair.gain(base) : pair.netBenefit(base);
    }

    private double reach(Swing swing) {
        return bar(swing).map(Tornado::width).orElse(Double.POSITIVE_INFINITY);
    }

    private static double width(DoubleSummaryStatistics ends) {
        return ends.getMax() - ends.getMin();
    }
}
