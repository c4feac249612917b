package org.qalyx.methods.longterm.waiting;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Phrases;

/**
 * Weighs the investment that waiting saves against the benefit that it loses.
 *
 * @param lead the expected incremental net benefit per person
 */
record WaitingReport(Model model, Adoption adoption, Terms terms, Chance chance, Estimate lead) {
    void describe(Result into) {
        String name = model.strategies().get(adoption.strategy());
        String comparator = model.strategies().get(adoption.comparator());
        double saving = terms.saving(chance.value());
        double saved = terms.investment() * saving;
        double lost = terms.patients() * lead.value();
        double value = saved - lost;
        // The two errors are correlated, so their sum is a bound.
        double error =
                terms.patients() * lead.error().orElse(0) + terms.investment() * terms.deferral() * chance.error();
        Double breakEven = lost >= 0 && saving > 0 ? lost / saving : null;
        into.put("strategy", name)
                .put("comparator", comparator)
                .put("discount", terms.discount())
                .put("patients", terms.patients())
                .put("net_benefit", lead.value())
                .put("method", chance.method())
                .put("probability", chance.value())
                .put("probability_se", chance.error())
                .put("investment_saved", saved)
                .put("benefit_lost", lost)
                .put("value", value)
                .put("value_se", error)
                .put("break_even_investment", breakEven)
                .put("verdict", value > 0 ? "wait" : "adopt");
        Phrases phrases = new Phrases(model.decision());
        String wait = "waiting " + terms.years() + (terms.years() == 1 ? " year" : " years") + " for the evidence";
        into.say(
                value > 0
                        ? "Keep " + comparator + " for now: " + wait + " is worth " + phrases.money(value)
                                + " more than adopting " + name + " today."
                        : "Adopt " + name + " now: " + wait + " would lose " + phrases.money(-value) + ".");
        if (breakEven != null) {
            into.say("Waiting is better if the investment is above " + phrases.money(breakEven) + ".");
        } else if (lost < 0) {
            into.say("On present evidence " + name + " has a lower net benefit than " + comparator
                    + ", even before the investment.");
        }
        if (Math.abs(value) < 2 * error) {
            into.warn(
                    "The value of waiting is within Monte Carlo error of zero: more draws could reverse the verdict.");
        }
        into.add(new Table("waiting", phrases.inCurrency("Waiting, against adopting " + name + " now"))
                .column("Probability of adopting later", Format.PROBABILITY)
                .column("Investment saved", Format.MONEY)
                .column("Benefit lost", Format.MONEY)
                .column("Value of waiting", Format.MONEY)
                .column("Monte Carlo error", Format.MONEY)
                .row(chance.value(), saved, lost, value, error));
        into.add(chart(saving, lost, breakEven, phrases));
    }

    private Chart chart(double saving, double lost, @Nullable Double breakEven, Phrases phrases) {
        double widest = 1.25 * Math.max(1, Math.max(terms.investment(), breakEven == null ? 0 : breakEven));
        Chart chart = new Chart(
                        "waiting",
                        "Value of waiting, by the size of the investment",
                        phrases.inCurrency("Irrecoverable investment"),
                        phrases.inCurrency("Value of waiting"))
                .line("Value of waiting", new double[] {0, widest}, new double[] {-lost, widest * saving - lost})
                .marker("Investment", terms.investment());
        return breakEven == null ? chart : chart.marker("Break-even", breakEven);
    }
}
