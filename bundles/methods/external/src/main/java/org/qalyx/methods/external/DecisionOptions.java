package org.qalyx.methods.external;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Domain;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Decision;
import org.qalyx.api.analysis.Population;
import org.qalyx.core.decision.PopulationReader;
import org.qalyx.core.decision.Thresholds;

/** The options that stand in for a model's {@code decision}. */
final class DecisionOptions {
    static final List<Argument> ARGUMENTS = List.of(
            Argument.number("threshold", "What a unit of effect is worth. Without it there are only curves.")
                    .within(Domain.NON_NEGATIVE)
                    .optional(),
            Argument.of(
                            Kind.NUMBERS,
                            "thresholds",
                            "The thresholds of the curves; by default up to 2.5 times the threshold.")
                    .within(Domain.NON_NEGATIVE)
                    .optional(),
            Argument.choice("better", "Whether more or less of the effect is better.", "more", "less")
                    .orElse("more"),
            Argument.of(Kind.TEXT, "currency", "The currency, for labels.").optional(),
            Argument.of(
                            Kind.NUMBERS,
                            "incidence",
                            "New patients a year, for population values: one number, or one for each year.")
                    .optional(),
            Argument.number("prevalence", "Patients who face the decision now.").optional(),
            Argument.number("horizon", "The years for which the decision will stand.")
                    .optional(),
            Argument.number("discount", "The yearly discount rate for future patients.")
                    .optional(),
            Argument.choice("first_year", "How the first year's patients count.", "undiscounted", "discounted")
                    .optional());

    private DecisionOptions() {}

    static Decision read(Arguments arguments, Imported draws) {
        OptionalDouble threshold =
                arguments.has("threshold") ? OptionalDouble.of(arguments.number("threshold")) : OptionalDouble.empty();
        List<Double> thresholds = arguments.has("thresholds")
                ? Arrays.stream(arguments.numbers("thresholds"))
                        .sorted()
                        .distinct()
                        .boxed()
                        .toList()
                : Thresholds.around(threshold.orElse(0));
        if (thresholds.isEmpty() || thresholds.size() > Thresholds.MOST) {
            throw arguments.fault(
                    "thresholds",
                    "There must be from 1 to " + Thresholds.MOST + " thresholds.",
                    "List them, as in 0,10000,20000.");
        }
        return new Decision(
                draws.costs(),
                draws.effects(),
                arguments.text("better").equals("less"),
                threshold,
                thresholds,
                arguments.has("currency") ? arguments.text("currency") : "",
                population(arguments),
                arguments.source());
    }

    private static Optional<Population> population(Arguments arguments) {
        Map<String, Setting> given = new LinkedHashMap<>();
        for (String key : PopulationReader.KEYS) {
            if (arguments.has(key)) {
                Location at = arguments.setting(key).location();
                given.put(
                        key,
                        arguments.value(key) instanceof double[] numbers
                                ? Setting.list(
                                                Arrays.stream(numbers)
                                                        .mapToObj(number -> Setting.scalar(Double.toString(number), at))
                                                        .toList(),
                                                at)
                                        .keyedAt(at)
                                : Setting.scalar(arguments.value(key).toString(), at));
            }
        }
        if (given.isEmpty()) {
            return Optional.empty();
        }
        if (arguments.has("incidence") && !arguments.has("horizon")) {
            // Otherwise 6,600 would pass for two years, of 6 and of 600 patients.
            throw arguments.fault(
                    "incidence",
                    "The population has no horizon.",
                    "Give the years for which the decision will stand, as in --horizon 10.");
        }
        Setting source = Setting.mapping(given, arguments.source().location());
        return Optional.of(
                new PopulationReader(source, number -> Double.parseDouble(number.text())).read(OptionalDouble.empty()));
    }
}
