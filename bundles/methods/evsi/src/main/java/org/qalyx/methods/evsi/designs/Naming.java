package org.qalyx.methods.evsi.designs;

import java.util.Arrays;
import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Wording;
import org.qalyx.core.decision.Phrases;
import org.qalyx.core.numerics.Portable;

/** Arguments that name a parameter of the model. */
final class Naming {
    private Naming() {}

    static Argument parameter(String name, String what) {
        return Argument.of(Argument.Kind.TEXT, name, "The name of the parameter that is " + what + ".");
    }

    /** Returns the one of several alternative arguments that the user gave. */
    static String oneOf(Arguments arguments, String... names) {
        List<String> given = Arrays.stream(names).filter(arguments::has).toList();
        if (given.size() != 1) {
            throw arguments
                    .source()
                    .fault(
                            "This study needs exactly one of: " + String.join(", ", names) + ".",
                            given.isEmpty() ? "Add one." : "Keep only one of " + Phrases.list(given) + ".");
        }
        return given.get(0);
    }

    /** Returns a positive number, from an argument that names it or its logarithm. */
    static double positive(double value, Arguments arguments, String name) {
        double natural = name.startsWith("log_") ? Portable.exp(value) : value;
        if (!(natural > 0 && Double.isFinite(natural))) {
            throw arguments.fault(
                    name,
                    "'" + arguments.text(name) + "' is " + Wording.number(value) + " in one draw, which cannot be a "
                            + name.replace('_', ' ') + ".",
                    "Check its distribution, and whether it is the number itself or its logarithm.");
        }
        return natural;
    }
}
