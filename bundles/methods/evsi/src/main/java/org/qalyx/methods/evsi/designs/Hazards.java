package org.qalyx.methods.evsi.designs;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.core.numerics.Portable;

/** The cumulative hazards in the arms of a survival study, from the model's parameters. */
final class Hazards {
    private final Arguments arguments;
    private final String family;
    /** The arguments that name parameters: the rate or scale, then any shape, then any hazard ratio. */
    private final List<String> keys = new ArrayList<>();

    Hazards(Arguments arguments) {
        this.arguments = arguments;
        family = arguments.text("family");
        if (hasShape()) {
            keys.add(Naming.oneOf(arguments, "scale", "log_scale"));
            keys.add(Naming.oneOf(arguments, "shape", "log_shape"));
        } else {
            keys.add(Naming.oneOf(arguments, "rate", "log_rate"));
        }
        if (arguments.has("hazard_ratio") || arguments.has("log_hazard_ratio")) {
            keys.add(Naming.oneOf(arguments, "hazard_ratio", "log_hazard_ratio"));
        }
        for (String key : List.of("rate", "log_rate", "scale", "log_scale", "shape", "log_shape")) {
            if (arguments.has(key) && !keys.contains(key)) {
                throw arguments.fault(
                        key, "The family " + family + " has no '" + key + "'.", "Remove it, or choose another family.");
            }
        }
    }

    static Signature signature(String summary, Argument... times) {
        List<Argument> all = new ArrayList<>();
        all.add(Argument.choice(
                "family",
                "The survival in the control arm, with parameters in years.",
                "exponential",
                "weibull",
                "weibull-ph"));
        for (String name : List.of("rate", "shape", "scale", "hazard_ratio")) {
            all.add(Naming.parameter(name, "the " + name.replace('_', ' ')).optional());
            all.add(Naming.parameter("log_" + name, "the logarithm of the " + name.replace('_', ' '))
                    .optional());
        }
        all.addAll(List.of(times));
        return new Signature(summary, all);
    }

    List<String> parameters() {
        return keys.stream().map(arguments::text).toList();
    }

    boolean hasShape() {
        return !family.equals("exponential");
    }

    List<String> arms() {
        return keys.get(keys.size() - 1).endsWith("hazard_ratio") ? List.of("control", "treatment") : List.of("all");
    }

    /** Returns the hazard that accrues between each time and the next, in one arm after another. */
    double[] between(double[] times, double[] values) {
        double scale = value(values, 0);
        double shape = hasShape() ? value(values, 1) : 1;
        int spans = times.length - 1;
        double[] hazards = new double[arms().size() * spans];
        double before = cumulative(times[0], shape, scale);
        for (int span = 0; span < spans; span++) {
            double after = cumulative(times[span + 1], shape, scale);
            hazards[span] = Double.isInfinite(after) ? after : after - before;
            before = after;
        }
        if (hazards.length > spans) {
            double ratio = value(values, keys.size() - 1);
            for (int span = 0; span < spans; span++) {
                hazards[spans + span] = ratio * hazards[span];
            }
        }
        return hazards;
    }

    private double cumulative(double time, double shape, double scale) {
        return family.equals("weibull") ? Portable.pow(time / scale, shape) : scale * Portable.pow(time, shape);
    }

    private double value(double[] values, int index) {
        return Naming.positive(values[index], arguments, keys.get(index));
    }
}
