package org.qalyx.methods.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;

/** The ways in which one distribution can be stated, and the faults that name it. Immutable. */
final class ArgumentSets {
    static final Argument MEAN = number("mean", "the mean");
    static final Argument SE = number("se", "the standard error of the mean; 0 gives a fixed value");
    static final Argument SD = number("sd", "another name for se");
    static final Argument CI = Argument.of(Argument.Kind.NUMBERS, "ci", "the 95% interval, as [lower, upper]")
            .optional();

    /** The width of a 95% interval in standard deviations, rounded as publications and the model format have it. */
    static final double INTERVAL_WIDTH = 3.92;

    private final String distribution;
    private final List<String> sets;
    private final String[] names;
    private final int[] masks;

    /** Each set lists its arguments as in {@code "mean, se"}. {@code sd} is accepted wherever {@code se} is. */
    ArgumentSets(String distribution, String... sets) {
        this.distribution = distribution;
        this.sets = List.of(sets);
        List<String> known = new ArrayList<>();
        masks = new int[sets.length];
        for (int i = 0; i < sets.length; i++) {
            for (String name : sets[i].split(", ", -1)) {
                if (!known.contains(name)) {
                    known.add(name);
                }
                masks[i] |= 1 << known.indexOf(name);
            }
        }
        names = known.toArray(String[]::new);
    }

    /** Describes an argument that belongs to some sets only. */
    static Argument number(String name, String description) {
        return Argument.number(name, description).optional();
    }

    /** Returns the name under which the user gave the standard error. */
    static String spreadName(Arguments arguments) {
        return arguments.has("sd") ? "sd" : "se";
    }

    Signature signature(String summary, Argument... arguments) {
        return Signature.of(summary + " " + choices(), arguments);
    }

    /** Returns the one set that the arguments make up, as it was declared. */
    String match(Arguments arguments) {
        int given = 0;
        boolean sd = arguments.has("sd");
        for (int i = 0; i < names.length; i++) {
            if (arguments.has(names[i]) || (sd && names[i].equals("se"))) {
                given |= 1 << i;
            }
        }
        for (int i = 0; i < masks.length; i++) {
            if (masks[i] == given && !(sd && arguments.has("se"))) {
                return sets.get(i);
            }
        }
        String written = Stream.concat(Arrays.stream(names), Stream.of("sd"))
                .filter(arguments::has)
                .collect(Collectors.joining(", "));
        String cause = written.isEmpty() ? "has no arguments." : "cannot be stated by (" + written + ").";
        throw arguments.source().fault("The " + distribution + " distribution " + cause, choices());
    }

    double positive(Arguments arguments, String name) {
        double value = arguments.number(name);
        if (!Argument.Domain.POSITIVE.contains(value)) {
            throw impossible(arguments, name, "above 0");
        }
        return value;
    }

    double nonNegative(Arguments arguments, String name) {
        double value = arguments.number(name);
        if (!Argument.Domain.NON_NEGATIVE.contains(value)) {
            throw impossible(arguments, name, "0 or more");
        }
        return value;
    }

    double spread(Arguments arguments) {
        return nonNegative(arguments, spreadName(arguments));
    }

    void requireWithin(Arguments arguments, String name, double[] ci) {
        double value = arguments.number(name);
        if (value < ci[0] || value > ci[1]) {
            throw impossible(
                    arguments,
                    name,
                    "lie within its interval, " + Wording.number(ci[0]) + " to " + Wording.number(ci[1]));
        }
    }

    /** Returns the total of weights or counts, none of which may be negative and one of which must be positive. */
    double total(Arguments arguments, String name, double[] weights) {
        double total = 0;
        for (double weight : weights) {
            if (!(weight >= 0)) {
                throw fault(
                        arguments,
                        name,
                        "has " + Wording.number(weight) + " among its " + name + ".",
                        "Each must be 0 or more.");
            }
            total += weight;
        }
        if (!Argument.Domain.POSITIVE.contains(total)) {
            throw fault(
                    arguments,
                    name,
                    "has " + name + " that add up to " + Wording.number(total) + ".",
                    "Their total must be above 0, and finite.");
        }
        return total;
    }

    /** Returns the distribution, unless its arguments are so extreme that its mean or spread overflows. */
    Univariate finite(Arguments arguments, Univariate made) {
        if (!Double.isFinite(made.mean()) || !Double.isFinite(made.sd())) {
            throw arguments
                    .source()
                    .fault(
                            "The " + distribution + " distribution has values too large to calculate with.",
                            "Check the scale of its arguments. " + choices());
        }
        return made;
    }

    InputException impossible(Arguments arguments, String name, String allowed) {
        String cause = "cannot have " + name + " = " + Wording.number(arguments.number(name)) + ".";
        return fault(arguments, name, cause, "Make '" + name + "' " + allowed + ".");
    }

    /** The cause continues a sentence that starts with the distribution's name. */
    InputException fault(Arguments arguments, String name, String cause, String remedy) {
        return arguments.fault(name, "The " + distribution + " distribution " + cause, remedy + " " + choices());
    }

    private String choices() {
        return "It takes (" + String.join(") or (", sets) + ").";
    }
}
