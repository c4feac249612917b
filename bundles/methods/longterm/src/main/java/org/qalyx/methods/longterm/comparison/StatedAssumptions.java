package org.qalyx.methods.longterm.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Model;

/** Reads {@code inputs: {INPUT: {NAME: extrapolation}}}. */
public final class StatedAssumptions {
    private static final String EXAMPLE = "'inputs: {effect: {stop: {method: revert, to: 1}, lasts: continue}}'";

    private StatedAssumptions() {}

    /** Returns each input's assumptions, in the order written. */
    public static List<List<Assumption>> read(Setting inputs, Model model) {
        return read(inputs, model, assumption -> {});
    }

    /** Reads them and compiles each on its own, so that all faults are found at once. */
    public static List<List<Assumption>> check(Setting inputs, Model model) {
        return read(inputs, model, assumption -> Assumption.applyAll(List.of(assumption), model));
    }

    private static List<List<Assumption>> read(Setting inputs, Model model, Consumer<Assumption> check) {
        if (!inputs.isMapping() || inputs.entries().isEmpty()) {
            throw inputs.fault("'inputs' maps each input to its assumptions.", "Write it as " + EXAMPLE + ".");
        }
        int count = inputs.entries().values().stream()
                .mapToInt(options -> options.isMapping() ? options.entries().size() : 0)
                .sum();
        model.limits().require("variants", count, inputs);
        Faults faults = new Faults();
        List<List<Assumption>> all = new ArrayList<>();
        inputs.entries()
                .forEach((name, options) -> faults.check(
                        () -> all.add(options(ExposedInput.named(model, name, options::keyFault), options, check))));
        faults.throwIfAny();
        return all;
    }

    private static List<Assumption> options(ExposedInput input, Setting options, Consumer<Assumption> check) {
        if (!options.isMapping()
                || options.entries().isEmpty()
                || options.find("method").isPresent()) {
            throw options.fault(
                    "'" + input.name() + "' needs assumptions, each with a name of your choice.",
                    "Write them as " + EXAMPLE + ".");
        }
        Faults faults = new Faults();
        List<Assumption> assumptions = new ArrayList<>();
        options.entries()
                .forEach((label, extrapolation) -> faults.check(() -> {
                    if (extrapolation.items().isEmpty()) {
                        throw extrapolation.keyFault(
                                "The assumption '" + label + "' is empty.",
                                "Give it an extrapolation, such as 'continue'.");
                    }
                    Assumption assumption = input.following(label, extrapolation);
                    check.accept(assumption);
                    assumptions.add(assumption);
                }));
        faults.throwIfAny();
        return assumptions;
    }
}
