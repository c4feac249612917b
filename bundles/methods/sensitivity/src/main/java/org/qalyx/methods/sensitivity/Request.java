package org.qalyx.methods.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Parameter;

/** An input with the limits that the model or the analysis states for it; without any, its distribution gives them. */
record Request(Input input, Optional<Parameter.Range> range) {
    static final Argument BY = Argument.positive(
                    "by", "Plus and minus this share of the base value, as in 20%, where no range is stated.")
            .optional();

    /** Reads {@code parameters}: a list of names, or a mapping from names to ranges. Without it, takes all that can vary. */
    static List<Request> read(Arguments arguments, Model model) {
        OptionalDouble by = arguments.has("by")
                ? OptionalDouble.of(share(arguments.number("by"), arguments.setting("by")))
                : OptionalDouble.empty();
        if (!arguments.has("parameters")) {
            return model.parameters().stream()
                    .filter(one -> one.range().isPresent() || one.distribution().isPresent() || by.isPresent())
                    .map(one -> unstated(Input.of(one, arguments.source()), by))
                    .toList();
        }
        Setting listed = arguments.setting("parameters");
        Map<String, Request> requests = new LinkedHashMap<>();
        Faults faults = new Faults();
        BiConsumer<String, Setting> add = (name, at) -> faults.check(() -> {
            for (Input input : Input.find(name, at, model)) {
                Request request = listed.isMapping() && !at.isEmpty() ? stated(input, at) : unstated(input, by);
                if (requests.put(input.name(), request) != null) {
                    throw at.fault("'" + input.name() + "' is listed twice.", "Remove one.");
                }
            }
        });
        if (listed.isMapping()) {
            listed.entries().forEach(add);
        } else {
            listed.items().forEach(item -> add.accept(item.text(), item));
        }
        faults.throwIfAny();
        return List.copyOf(requests.values());
    }

    /** Reads {@code [low, high]}, or a percentage either side of the base value. */
    static Request stated(Input input, Setting range) {
        if (!input.levels().isEmpty()) {
            throw range.fault(
                    "'" + input.name() + "' is a choice among alternatives, so it has no range.",
                    "Leave the range out.");
        }
        if (range.isText() && range.text().endsWith("%")) {
            return around(input, share(Input.number(range, ""), range));
        }
        double[] ends = range.items().stream()
                .mapToDouble(end -> Input.number(end, input.unit()))
                .toArray();
        if (ends.length != 2 || ends[0] >= ends[1] || !Double.isFinite(ends[1] - ends[0])) {
            throw range.fault(
                    "A range is two different numbers, the lower first, or a percentage.",
                    "Write it as [low, high], or as 20%.");
        }
        return new Request(input, Optional.of(new Parameter.Range(ends[0], ends[1])));
    }

    static Request unstated(Input input, OptionalDouble by) {
        Optional<Parameter.Range> own = input.parameter().flatMap(Parameter::range);
        if (!input.levels().isEmpty()) {
            return new Request(input, Optional.empty());
        }
        if (own.isEmpty() && by.isPresent()) {
            return around(input, by.getAsDouble());
        }
        if (own.isEmpty() && input.parameter().flatMap(Parameter::distribution).isEmpty()) {
            throw input.at()
                    .fault(
                            "'" + input.name() + "' has neither a range nor a distribution.",
                            "Give it a range, as [low, high].");
        }
        return new Request(input, own);
    }

    private static Request around(Input input, double share) {
        double base = input.base()
                .orElseThrow(() -> input.at()
                        .fault(
                                "'" + input.name() + "' is a formula, so it has no one value to take a percentage of.",
                                "Give it a range, as [low, high]."));
        double step = Math.abs(base) * share;
        return new Request(input, Optional.of(new Parameter.Range(base - step, base + step)));
    }

    private static double share(double share, Setting at) {
        if (share <= 0 || share > 1) {
            throw at.fault(
                    "A change either side of the base value must be above 0% and at most 100%.",
                    "Write it as 20%, or give a range as [low, high].");
        }
        return share;
    }

    static Argument points(int usual) {
        return Argument.of(
                        Argument.Kind.INTEGER, "points", "How many evenly spaced values to try in a range; at least 2.")
                .orElse(usual);
    }

    static void checkPoints(Arguments arguments, Model model, double runs) {
        if (arguments.number("points") < 2) {
            throw arguments.fault("points", "A range needs at least 2 points.", "Raise it, or leave it out.");
        }
        model.limits().require("variants", runs, arguments.setting("points"));
    }
}
