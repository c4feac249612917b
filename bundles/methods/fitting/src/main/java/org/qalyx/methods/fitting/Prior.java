package org.qalyx.methods.fitting;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Wording;
import org.qalyx.core.numerics.Portable;

/**
 * What is believed about one coefficient before the data.
 *
 * @param logDensity of the working value, up to a constant; it includes the Jacobian
 */
record Prior(String description, DoubleUnaryOperator logDensity) {
    private static final Map<String, List<String>> KEYS = Map.of(
            "normal", List.of("mean", "sd"), "gamma", List.of("shape", "rate"), "beta", List.of("alpha", "beta"));

    static final Argument ARGUMENT = Argument.of(
                    Argument.Kind.NAMED_GROUPS,
                    "priors",
                    "by coefficient, as in {log_shape: {distribution: normal, mean: 0, sd: 0.5}}; by default vague")
            .containing(
                    Argument.choice(
                            "distribution",
                            "normal on the working scale, gamma for a positive coefficient, beta for cure",
                            "normal",
                            "gamma",
                            "beta"),
                    Argument.number("mean", "of a normal").optional(),
                    Argument.positive("sd", "of a normal").optional(),
                    Argument.positive("shape", "of a gamma").optional(),
                    Argument.positive("rate", "of a gamma").optional(),
                    Argument.positive("alpha", "of a beta").optional(),
                    Argument.positive("beta", "of a beta").optional())
            .optional();

    /** Reads the prior that was written under one of a coefficient's two names. */
    static Prior read(String name, Arguments given, Layout.Entry entry) {
        String kind = given.text("distribution");
        String suitable =
                name.equals(entry.component()) ? "normal" : entry.scale() == Layout.Scale.LOG ? "gamma" : "beta";
        if (!kind.equals(suitable)) {
            throw given.fault(
                    "distribution",
                    "'" + name + "' cannot have a " + kind + " prior.",
                    "Give it a " + suitable + " prior"
                            + (name.equals(entry.component())
                                    ? "."
                                    : ", or give '" + entry.component() + "' a normal one."));
        }
        List<String> keys = KEYS.getOrDefault(kind, List.of());
        if (!given.names().containsAll(keys) || given.names().size() != keys.size() + 1) {
            throw given.source()
                    .fault(
                            "A " + kind + " prior is stated by '" + String.join("' and '", keys) + "'.",
                            "Give both, and no other number.");
        }
        double first = given.number(keys.get(0));
        double second = given.number(keys.get(1));
        return switch (kind) {
            case "normal" -> normal(name, first, second);
            case "gamma" -> new Prior(describe(name, kind, first, second), x -> first * x - second * Portable.exp(x));
            default -> beta(name, first, second);
        };
    }

    static Prior normal(String name, double mean, double sd) {
        return new Prior(describe(name, "normal", mean, sd), x -> -0.5 * ((x - mean) / sd) * ((x - mean) / sd));
    }

    static Prior beta(String name, double alpha, double beta) {
        return new Prior(
                describe(name, "beta", alpha, beta),
                x -> alpha * Math.min(x, 0)
                        - beta * Math.max(x, 0)
                        - (alpha + beta) * Portable.log1p(Portable.exp(-Math.abs(x))));
    }

    private static String describe(String name, String kind, double first, double second) {
        List<String> keys = KEYS.getOrDefault(kind, List.of());
        return name + " ~ " + kind + "(" + keys.get(0) + " " + Wording.number(first) + ", " + keys.get(1) + " "
                + Wording.number(second) + ")";
    }
}
