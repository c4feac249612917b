package org.qalyx.methods.evsi;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Population;

/** What a study costs, when it reports, and who is left to benefit. */
final class Budget {
    static final List<Argument> ARGUMENTS = List.of(
            Argument.number("fixed_cost", "The cost of the study whatever its size.")
                    .within(Argument.Domain.NON_NEGATIVE),
            Argument.number("cost_per_patient", "The cost of each patient enrolled.")
                    .within(Argument.Domain.NON_NEGATIVE),
            Argument.of(
                            Argument.Kind.NAMED_NUMBERS,
                            "extra_cost_by_arm",
                            "A further cost for each patient in an arm, such as that of the new treatment.")
                    .optional(),
            Argument.number(
                            "duration",
                            "The time until the results change practice, apart from any 'recruitment'; 0 for at once.")
                    .within(Argument.Domain.NON_NEGATIVE),
            Argument.positive("recruitment", "Patients enrolled a year, so that a larger study reports later.")
                    .optional(),
            Argument.choice(
                            "enrolled",
                            "Whether the study takes its patients from the decision's population.",
                            "from-population",
                            "elsewhere")
                    .orElse("from-population"));

    private final Arguments arguments;
    private final Population population;
    private final double[] perPatient;
    private final boolean fromPopulation;

    Budget(Arguments arguments, Decision decision, List<String> arms) {
        this.arguments = arguments;
        population = decision.requirePopulation();
        fromPopulation = arguments.text("enrolled").equals("from-population");
        Map<String, Double> extra =
                arguments.has("extra_cost_by_arm") ? arguments.namedNumbers("extra_cost_by_arm") : Map.of();
        for (String arm : extra.keySet()) {
            if (!arms.contains(arm)) {
                throw arguments.fault(
                        "extra_cost_by_arm", "The study has no arm '" + arm + "'.", Wording.suggest(arm, arms));
            }
        }
        perPatient = arms.stream()
                .mapToDouble(arm -> arguments.number("cost_per_patient") + extra.getOrDefault(arm, 0.0))
                .toArray();
        if (Arrays.stream(perPatient).anyMatch(cost -> cost < 0)) {
            throw arguments.fault(
                    "extra_cost_by_arm",
                    "A patient cannot cost less than nothing.",
                    "Keep any saving within 'cost_per_patient'.");
        }
        if (population.peopleFrom(arguments.number("duration")) == 0) {
            throw arguments.fault(
                    "duration",
                    "Nobody faces the decision after the study reports.",
                    "Check the duration, in years, and the incidence and horizon of the population.");
        }
    }

    double cost(int[] sizes) {
        double cost = arguments.number("fixed_cost");
        for (int arm = 0; arm < sizes.length; arm++) {
            cost += sizes[arm] * perPatient[arm];
        }
        return cost;
    }

    double reportsAt(int[] sizes) {
        return arguments.number("duration")
                + (arguments.has("recruitment") ? Proposal.total(sizes) / arguments.number("recruitment") : 0);
    }

    /** Tells whether the population has enough patients before the study reports. One that reports at once may take any. */
    boolean canRecruit(int[] sizes) {
        double time = reportsAt(sizes);
        return !fromPopulation
                || Proposal.total(sizes)
                        <= (1 + 1e-12) * population.headcountBefore(time == 0 ? population.horizon() : time);
    }

    /** Returns the discounted number who benefit. Those enrolled before a later report are left out only once. */
    double beneficiaries(int[] sizes) {
        double time = reportsAt(sizes);
        if (time > 0 || !fromPopulation) {
            return population.peopleFrom(time);
        }
        double total = Proposal.total(sizes);
        double counted = Math.min(total, population.headcountBefore(0));
        double enrolled = counted;
        for (int year = 0; year < population.horizon(); year++) {
            double byYearEnd = Math.min(total, population.headcountBefore(year + 1.0));
            enrolled += (byYearEnd - counted) * population.discountFactor(year);
            counted = byYearEnd;
        }
        return Math.max(0, population.people() - enrolled);
    }
}
