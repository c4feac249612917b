package org.qalyx.core.decision;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Population;

/** Reads a population, from a model file or from a command's options. */
public final class PopulationReader {
    public static final List<String> KEYS = List.of("incidence", "prevalence", "horizon", "discount", "first_year");

    private static final int MOST_YEARS = 1000;
    private static final double MOST_PEOPLE = 1e15;

    private final Setting source;
    private final ToDoubleFunction<Setting> numbers;

    /** Takes a mapping with the {@link #KEYS}, and the way to read one of its numbers. */
    public PopulationReader(Setting source, ToDoubleFunction<Setting> numbers) {
        this.source = source;
        this.numbers = numbers;
    }

    /** Reads everyone's population; the usual rate, if there is one, stands in for a missing {@code discount}. */
    public Population read(OptionalDouble usualRate) {
        if (source.find("incidence").isEmpty() && source.find("prevalence").isEmpty()) {
            throw source.keyFault(
                    "The population has no people.",
                    "Give its 'incidence' (new patients a year), its 'prevalence' (patients now) or both.");
        }
        Faults faults = new Faults();
        Optional<Double> prevalence =
                faults.attempt(() -> source.find("prevalence").map(this::count).orElse(0.0));
        Optional<Double> horizon = faults.attempt(this::horizon);
        Optional<List<Double>> incidence = horizon.flatMap(years -> faults.attempt(() -> incidence(years)));
        Optional<Double> rate = faults.attempt(() -> discount(usualRate));
        Optional<Boolean> discounted = rate.flatMap(yearly -> faults.attempt(() -> firstYearDiscounted(yearly)));
        faults.throwIfAny();
        Population population = new Population(
                incidence.orElseThrow(),
                prevalence.orElseThrow(),
                horizon.orElseThrow(),
                rate.orElseThrow(),
                discounted.orElseThrow(),
                1);
        if (!(population.people() > 0 && population.people() < MOST_PEOPLE)) {
            throw source.keyFault(
                    "The population has " + (population.people() == 0 ? "no" : "impossibly many") + " people.",
                    "Check its incidence, prevalence and discount.");
        }
        return population;
    }

    private double count(Setting given) {
        double count = numbers.applyAsDouble(given);
        if (count < 0) {
            throw given.fault("A number of patients cannot be negative.", "Give 0 or more.");
        }
        return count;
    }

    private double horizon() {
        Optional<Setting> given = source.find("horizon");
        if (given.isEmpty()) {
            Optional<Setting> incidence = source.find("incidence");
            if (incidence.isPresent() && incidence.get().items().size() < 2) {
                throw source.keyFault(
                        "The population has no 'horizon'.",
                        "Give the years for which the decision will stand, such as 10.");
            }
            return incidence.map(listed -> listed.items().size()).orElse(0);
        }
        double years = numbers.applyAsDouble(given.get());
        if (!(years > 0 && years <= MOST_YEARS)) {
            throw given.get()
                    .fault(
                            "The horizon must be above 0 and at most " + MOST_YEARS + " years.",
                            "Give the years for which the decision will stand, such as 10.");
        }
        // A duration such as 36 months may round to just above a whole year.
        return years > 0.5 && Math.abs(years - Math.rint(years)) < 1e-9 ? Math.rint(years) : years;
    }

    private List<Double> incidence(double horizon) {
        int years = (int) Math.ceil(horizon);
        Optional<Setting> given = source.find("incidence");
        List<Double> listed = given.map(
                        setting -> setting.items().stream().map(this::count).toList())
                .orElse(List.of(0.0));
        if (listed.size() == 1) {
            return Collections.nCopies(years, listed.get(0));
        }
        if (listed.size() != years) {
            throw given.orElseThrow()
                    .fault(
                            "The incidence lists " + listed.size() + " years, but the horizon is "
                                    + Wording.number(horizon) + ".",
                            "List " + years + " numbers, give one number for all years, or leave out the horizon.");
        }
        return listed;
    }

    private double discount(OptionalDouble usualRate) {
        Optional<Setting> given = source.find("discount");
        if (given.isEmpty()) {
            return source.find("incidence").isEmpty()
                    ? usualRate.orElse(0)
                    : usualRate.orElseThrow(() -> source.keyFault(
                            "The population needs its own 'discount'.",
                            "Give the yearly rate for future patients, such as 3.5%, or 0."));
        }
        double rate = numbers.applyAsDouble(given.get());
        if (Math.abs(rate) >= 1) {
            throw given.get()
                    .fault(
                            "This is a discount rate of " + Wording.number(100 * rate) + "% a year.",
                            "Write a percentage with its sign, as in 3.5%, or a fraction, as in 0.035.");
        }
        return rate;
    }

    /** Textbooks and workbooks differ on this, so there is no default where it matters. */
    private boolean firstYearDiscounted(double rate) {
        Optional<Setting> given = source.find("first_year");
        if (given.isEmpty() && rate != 0 && source.find("incidence").isPresent()) {
            throw source.keyFault(
                    "The population does not say whether its first year is discounted.",
                    "Set 'first_year' to 'undiscounted' (years count as 0, 1, 2...) or 'discounted' (1, 2, 3...).");
        }
        return given.map(choice ->
                        choice.oneOf(List.of("undiscounted", "discounted")).equals("discounted"))
                .orElse(false);
    }
}
