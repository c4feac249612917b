package org.qalyx.methods.longterm.comparison;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.analysis.Exposure;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;

/**
 * An input whose evidence ends, in all the places that state it: one, or one for each strategy or subgroup.
 *
 * @param declared the parameters that its {@code uncertainty} declares
 */
public record ExposedInput(String name, List<Exposure> places, Set<String> declared) {
    public static Map<String, ExposedInput> all(Model model) {
        Map<String, List<Exposure>> byName = new LinkedHashMap<>();
        model.exposures()
                .forEach(place -> byName.computeIfAbsent(place.name(), name -> new ArrayList<>())
                        .add(place));
        Map<String, ExposedInput> inputs = new LinkedHashMap<>();
        byName.forEach((name, places) -> inputs.put(name, new ExposedInput(name, places, declared(model, places))));
        return inputs;
    }

    static ExposedInput named(Model model, String name, BiFunction<String, String, InputException> fault) {
        Map<String, ExposedInput> inputs = all(model);
        ExposedInput input = inputs.get(name);
        if (input == null) {
            throw fault.apply(
                    "'" + name + "' is not a curve or a variable that states where its evidence ends.",
                    inputs.isEmpty()
                            ? "Give it 'evidence', as in 'evidence: 5 years'."
                            : Wording.suggest(name, inputs.keySet()));
        }
        return input;
    }

    /** Returns the earliest end of its evidence. */
    public double evidence() {
        return places.stream().mapToDouble(Exposure::evidence).min().orElseThrow();
    }

    /** Returns the assumption that this extrapolation holds for certain. */
    public Assumption following(String label, Setting extrapolation) {
        Map<String, Setting> overrides = new LinkedHashMap<>();
        for (Exposure place : places) {
            Setting entry = place.source();
            overrides.put(entry.path() + ".extrapolation", extrapolation);
            if (entry.find("uncertainty").isPresent()) {
                overrides.put(entry.path() + ".uncertainty", Setting.empty(extrapolation.location()));
            }
        }
        return new Assumption(name, label, overrides, declared, Map.of());
    }

    /** A fitted curve's coefficients share the prefix, so declared parameters are known by where they are written. */
    private static Set<String> declared(Model model, List<Exposure> places) {
        List<Location> stated = places.stream()
                .flatMap(place -> place.source().find("uncertainty").stream())
                .map(Setting::location)
                .toList();
        return model.parameters().stream()
                .filter(parameter -> parameter.name().startsWith(places.get(0).name() + ".")
                        && parameter.temporal()
                        && stated.contains(parameter.source().location()))
                .map(Parameter::name)
                .collect(Collectors.toUnmodifiableSet());
    }
}
