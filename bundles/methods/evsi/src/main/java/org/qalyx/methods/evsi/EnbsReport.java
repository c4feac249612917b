package org.qalyx.methods.evsi;

import java.util.NavigableMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;

/** Puts the findings on a study's size into values, words, a table and a chart. */
final class EnbsReport {
    private final Proposal proposal;
    private final Budget budget;
    private final Phrases phrases;
    private final Result result;

    EnbsReport(Proposal proposal, Budget budget, Decision decision) {
        this.proposal = proposal;
        this.budget = budget;
        phrases = new Phrases(decision);
        result = new Result("Net benefit of a study of " + proposal.subject() + " at "
                        + phrases.price(decision.requireThreshold()))
                .put("method", proposal.method());
    }

    Result result() {
        return result;
    }

    void verdict(Candidate best) {
        put(best, result.at("best"));
        boolean clear = Math.abs(best.enbs()) >= 2 * best.error();
        result.put("worthwhile", clear ? (Object) (best.enbs() > 0) : null);
        String design = proposal.describe(best.sizes());
        String amount = phrases.money(best.enbs())
                + (best.error() > 0 ? " (standard error " + Phrases.rough(best.error()) + ")" : "");
        if (!clear) {
            result.say("The highest expected net benefit, " + amount + " with " + design
                    + ", cannot be told from zero. Use more draws.");
        } else if (best.enbs() > 0) {
            result.say("The best study has " + design + ", and an expected net benefit of " + amount + ".");
            result.say("It costs " + phrases.money(best.cost()) + ", and is worth " + phrases.money(best.evsi())
                    + " to each of " + Phrases.number(best.people())
                    + " people (discounted) who face the decision after it reports and are not in it.");
            if (best.error() > 0) {
                result.say("The values are simulated, so the best size and allocation are approximate.");
            }
        } else {
            result.say("No size tried is worth its cost. The least bad, " + design + ", has an expected net benefit of "
                    + amount + ".");
        }
        best.perPerson().notes().forEach(result::warn);
    }

    void equalArms(Candidate equal, Candidate best) {
        put(equal, result.at("equal_arms"));
        double gain = best.enbs() - equal.enbs();
        if (gain > 0 && best.enbs() > 0) {
            result.say("With equal arms the best is " + proposal.describe(equal.sizes()) + ", which gives "
                    + phrases.money(gain) + " less"
                    + (gain < best.error() ? ": a gap within the error of simulation." : "."));
        }
    }

    /** The table leaves out the small steps of a search, which the chart and the values keep. */
    void curve(NavigableMap<Integer, Candidate> bySize, Candidate best, boolean listed) {
        Table table = new Table("enbs", "Sizes tried")
                .column(proposal.sizeLabel(), Table.Format.COUNT)
                .column(phrases.inCurrency("EVSI per person"), Table.Format.NUMBER)
                .column(phrases.inCurrency("Population EVSI"), Table.Format.MONEY)
                .column(phrases.inCurrency("Cost"), Table.Format.MONEY)
                .column(phrases.inCurrency("ENBS"), Table.Format.MONEY)
                .column("Standard error", Table.Format.MONEY);
        bySize.forEach((size, one) -> {
            put(one, result.at("sizes", size.toString()));
            if (listed || Integer.bitCount(size) == 1 || one.equals(best)) {
                table.row(size, one.evsi(), one.people() * one.evsi(), one.cost(), one.enbs(), one.error());
            }
        });
        double[] x = bySize.keySet().stream().mapToDouble(Integer::doubleValue).toArray();
        Function<ToDoubleFunction<Candidate>, double[]> series =
                part -> bySize.values().stream().mapToDouble(part).toArray();
        result.add(table)
                .add(new Chart(
                                "enbs",
                                "ENBS by the size of the study",
                                proposal.sizeLabel(),
                                phrases.inCurrency("Value"))
                        .band(
                                "Two standard errors",
                                x,
                                series.apply(one -> one.enbs() - 2 * one.error()),
                                series.apply(one -> one.enbs() + 2 * one.error()))
                        .line("ENBS", x, series.apply(Candidate::enbs))
                        .line("Population EVSI", x, series.apply(one -> one.people() * one.evsi()))
                        .line("Cost", x, series.apply(Candidate::cost)));
    }

    private void put(Candidate one, Result into) {
        proposal.putSizes(one.sizes(), into);
        into.put("value", one.enbs())
                .put("se", one.error())
                .put("evsi", one.evsi())
                .put("people", one.people())
                .put("cost", one.cost())
                .put("reports_at", budget.reportsAt(one.sizes()));
    }
}
