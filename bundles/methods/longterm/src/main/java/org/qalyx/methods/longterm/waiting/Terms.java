package org.qalyx.methods.longterm.waiting;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Population;
import org.qalyx.core.numerics.Portable;

/**
 * What is at stake in waiting.
 *
 * @param patients the discounted number who start treatment before the evidence arrives
 * @param deferral the discount factor of an investment that is put off
 */
record Terms(int years, double discount, double investment, double patients, double deferral) {
    private static final int MOST_YEARS = 1000;
    private static final double LARGEST = 1e100;

    static Terms in(Model model, Arguments arguments) {
        int years = arguments.integer("reveal_after");
        Faults faults = new Faults();
        if (years < 1 || years > MOST_YEARS) {
            faults.add(arguments.fault(
                    "reveal_after", "The wait must be from 1 to " + MOST_YEARS + " years.", "Give whole years."));
        }
        double paidAt = arguments.has("paid_at") ? arguments.number("paid_at") : years;
        Optional<Double> rate = faults.attempt(() -> discount(model, arguments));
        faults.throwIfAny();
        double growth = 1 + rate.orElseThrow();
        double patients = 0;
        for (int year = 0; year < years; year++) {
            patients += Portable.pow(growth, -year) * newPatients(model, arguments, year);
        }
        double deferral = Portable.pow(growth, -paidAt);
        if (!(patients + deferral + arguments.number("investment") < LARGEST)) {
            throw arguments
                    .source()
                    .keyFault("The amounts are too large.", "Check the incidence, the investment and the discount.");
        }
        return new Terms(years, rate.orElseThrow(), arguments.number("investment"), patients, deferral);
    }

    /** Returns the part of each unit invested that waiting is expected to save. */
    double saving(double probability) {
        return 1 - probability * deferral;
    }

    private static double newPatients(Model model, Arguments arguments, int year) {
        if (arguments.has("incidence")) {
            return arguments.number("incidence") * model.share();
        }
        Population population = model.decision()
                .population()
                .orElseThrow(() -> arguments
                        .source()
                        .keyFault("'incidence' is missing.", "Add it here, or under 'decision.population'."));
        if (year + 1 > population.horizon()) {
            throw arguments.fault(
                    "reveal_after",
                    "The wait is longer than the horizon of the decision's population.",
                    "Shorten the wait, lengthen that horizon, or state 'incidence' here.");
        }
        return population.incidence().get(year) * population.share();
    }

    private static double discount(Model model, Arguments arguments) {
        if (arguments.has("discount")) {
            if (Math.abs(arguments.number("discount")) >= 1) {
                throw arguments.fault(
                        "discount", "A discount rate must lie between -100% and 100%.", "Write it as 3.5% or 0.035.");
            }
            return arguments.number("discount");
        }
        List<Double> rates = model.decision().costs().stream()
                .map(model::discountRate)
                .distinct()
                .toList();
        if (rates.size() > 1) {
            throw arguments.fault(
                    "discount", "The decision's costs are discounted at different rates.", "State 'discount' here.");
        }
        return rates.get(0);
    }
}
