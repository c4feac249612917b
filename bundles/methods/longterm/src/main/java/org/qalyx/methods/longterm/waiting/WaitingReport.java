package org.qalyx.methods.longterm.waiting;

import org.jspecify.annotations.Nullable;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.result.Table.Format;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Lead;
import org.qalyx.core.decision.Phrases;

/**
 * Weighs the investment that waiting saves against the benefit that it loses.
 *
 * @param lead the expected incremental net benefit per person
 * @param leadNoise its standard error from chance among patients
 */
record WaitingReport(Model model, Adoption adoption, Terms terms, Chance chance, Estimate lead, double leadNoise) {
    void describe(Result into) {
        String name = model.strategies().get(adoption.strategy());
        String comparator = model.strategies().get(adoption.comparator());
        double saving = terms.saving(chance.value());
        double saved = terms.investment() * saving;
        double lost = terms.patients() * lead.value();
        double value = saved - lost;
        // The two errors are correlated, so their sum is a bound.
        double error = terms.patients() * lead.error().orElse(leadNoise)
                + terms.investment() * terms.deferral() * chance.error();
        // Up to half of the close calls may have the wrong sign, which counts as two standard errors.
        double noise = model.patients().isEmpty()
                ? 0
                : terms.patients() * leadNoise + terms.investment() * terms.deferral() * chance.close() / 4;
        Lead verdict = new Lead(value, noise, model.patients().orElse(0));
        boolean leadIsOpen = new Lead(lead.value(), leadNoise, verdict.patients()).withinNoise();
        Double breakEven = lost >= 0 && saving > 0 && !leadIsOpen ? lost / saving : null;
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
                .put("verdict", verdict.withinNoise() ? "undecided" : value > 0 ? "wait" : "adopt");
        if (model.patients().isPresent()) {
            into.put("net_benefit_se", leadNoise).put("value_patient_se", noise);
        }
        Phrases phrases = new Phrases(model.decision());
        String wait = "waiting " + terms.years() + (terms.years() == 1 ? " year" : " years") + " for the evidence";
        if (verdict.withinNoise()) {
            into.say("Patient noise leaves it undecided whether to adopt " + name + " now or to wait.");
            into.warn("The value of waiting is undecided: it is " + verdict.doubt(phrases));
        } else {
            into.say(
                    value > 0
                            ? "Keep " + comparator + " for now: " + wait + " is worth " + phrases.money(value)
                                    + " more than adopting " + name + " today."
                            : "Adopt " + name + " now: " + wait + " would lose " + phrases.money(-value) + ".");
        }
        if (breakEven != null) {
            into.say("Waiting is better if the investment is above " + phrases.money(breakEven) + ".");
        } else if (lost < 0 && !leadIsOpen) {
            into.say("On present evidence " + name + " has a lower net benefit than " + comparator
                    + ", even before the investment.");
        }
        if (Math.abs(value) < 2 * error && !verdict.withinNoise()) {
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
