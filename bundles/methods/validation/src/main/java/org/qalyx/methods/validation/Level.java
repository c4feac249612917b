package org.qalyx.methods.validation;

import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.core.numerics.Normal;

/** The chance that a whole set of comparisons passes when nothing but chance separates their sides. */
record Level(double value) {
    static final Argument ARGUMENT = Argument.number(
                    "level", "The least chance that all comparisons pass if they differ by chance alone.")
            .orElse(0.95);

    static Level read(Arguments arguments) {
        double value = arguments.number("level");
        if (value < 0.5 || value >= 1) {
            throw arguments.fault("level", "The level must be at least 50% and below 100%.", "Write, say, 95%.");
        }
        return new Level(value);
    }

    /** Returns the probability in each tail of one comparison among several, by Bonferroni's rule. */
    double tail(long comparisons) {
        return (1 - value) / 2 / (double) Math.max(1, comparisons);
    }

    /** Returns the standard errors that one comparison among several may be out by. */
    double errors(long comparisons) {
        return -Normal.quantile(tail(comparisons));
    }
}
