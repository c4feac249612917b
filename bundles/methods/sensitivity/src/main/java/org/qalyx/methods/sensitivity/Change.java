package org.qalyx.methods.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.api.analysis.Simulation;

/** Values for one input or more, and the model that results. */
record Change(List<Input> inputs, List<Double> values) {
    private static final double ROUNDING = 1e-12;

    static Change of(Input input, double value) {
        return new Change(List.of(input), List.of(value));
    }

    /** Evaluates the base case. It always has the number 0, so every variant follows the same patients. */
    static Simulation baseCase(Model model) {
        return model.evaluate(model.baseValues());
    }

    /** Runs the changed model, and names the values in any fault. */
    Simulation run(Model model, Function<Model, Simulation> evaluation) {
        try {
            return evaluation.apply(applyTo(model));
        } catch (InputException failure) {
            throw new InputException(failure.faults().stream()
                    .map(fault -> new Fault(
                            fault.location(),
                            fault.path(),
                            "The model fails with " + describe() + ". " + fault.cause(),
                            fault.remedy() + " Or narrow the range in the sensitivity analysis."))
                    .toList());
        }
    }

    String describe() {
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> inputs.get(i).equalTo(values.get(i)))
                .collect(Collectors.joining(" and "));
    }

    static boolean isShare(Parameter parameter) {
        return parameter
                .source()
                .find("distribution")
                .map(Setting::toString)
                .orElse("")
                .equals("dirichlet");
    }

    private Model applyTo(Model model) {
        Map<String, Setting> paths = new LinkedHashMap<>();
        Map<String, Double> pins = new LinkedHashMap<>();
        Map<String, Input> rows = new LinkedHashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            if (input.parameter().isEmpty()) {
                paths.put(input.name(), input.override(values.get(i)));
            } else {
                pins.put(input.name(), values.get(i));
                input.parameter().filter(Change::isShare).ifPresent(share -> rows.put(share.owner(), input));
            }
        }
        Model changed = paths.isEmpty() ? model : model.with(paths);
        if (!rows.isEmpty()) {
            // The counts of a row may depend on the other input.
            Map<String, Double> others = new LinkedHashMap<>(pins);
            changed.parameters().stream()
                    .filter(one -> rows.containsKey(one.owner()))
                    .forEach(one -> others.remove(one.name()));
            Model before = others.isEmpty() ? changed : changed.pin(others);
            rows.forEach((row, input) -> rescale(
                    before.parameters().stream()
                            .filter(one -> one.owner().equals(row))
                            .toList(),
                    pins,
                    input.at()));
        }
        return pins.isEmpty() ? changed : changed.pin(pins);
    }

    /** The other shares keep their proportions and take up the change. Those that the model itself pins stay. */
    private static void rescale(List<Parameter> row, Map<String, Double> pins, Setting at) {
        List<Parameter> free = new ArrayList<>();
        double before = 0;
        double taken = 0;
        for (Parameter share : row) {
            Double value = pins.get(share.name());
            if (value != null) {
                if (value < 0 || value > 1) {
                    throw at.fault("A share of '" + share.owner() + "' must lie between 0 and 1.", "Check the limits.");
                }
                taken += value - share.base();
            } else if (share.distribution().isPresent()) {
                free.add(share);
                before += share.base();
            }
        }
        double after = before - taken;
        if (after < -ROUNDING || (before == 0 && after > ROUNDING)) {
            throw at.fault(
                    "The other shares of '" + row.get(0).owner() + "' cannot be rescaled so that the row adds up to 1.",
                    "Leave room for the rest of the row.");
        }
        for (Parameter share : free) {
            pins.put(share.name(), before == 0 ? 0 : share.base() * Math.max(0, after) / before);
        }
    }
}
