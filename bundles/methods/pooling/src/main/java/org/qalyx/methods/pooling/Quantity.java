package org.qalyx.methods.pooling;

import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Univariate;

/** What a set of estimates measures, which settles its range and its usual distribution. */
record Quantity(String kind, double least, double most) {
    static final Argument MIN = Argument.number("min", "the lowest possible utility, if it is not 0")
            .optional();

    static Quantity of(Arguments arguments) {
        String kind = arguments.text("kind");
        if (arguments.has("min") && !kind.equals("utility")) {
            throw arguments.fault("min", "Only a utility takes 'min'.", "Remove it.");
        }
        double least = arguments.has("min") ? arguments.number("min") : 0;
        if (least >= 1) {
            throw arguments.fault("min", "The lowest utility must be below 1.", "Give the worst value of the tariff.");
        }
        return switch (kind) {
            case "proportion", "utility" -> new Quantity(kind, least, 1);
            case "cost", "duration" -> new Quantity(kind, 0, Double.POSITIVE_INFINITY);
            default -> new Quantity(kind, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        };
    }

    double[] read(Studies studies, String column) {
        return studies.within(column, least, most, "A " + kind);
    }

    String family() {
        return Double.isFinite(most) ? "beta" : Double.isFinite(least) ? "gamma" : "normal";
    }

    /** Returns the usual distribution with the given moments, which came from the given column. */
    Univariate withMoments(double mean, double sd, Laws laws, Studies studies, String column) {
        if (!Double.isFinite(mean) || !Double.isFinite(sd)) {
            throw studies.table().fault(-1, column, "These numbers are too large to pool.", "Check their units.");
        }
        // The margin catches estimates that lie only at the two limits, whatever the rounding.
        if (mean <= least || sd * sd >= (mean - least) * (most - mean) * (1 - 1e-12)) {
            throw studies.table()
                    .fault(
                            -1,
                            column,
                            "No " + family() + " distribution of a " + kind + " has a mean of " + Laws.brief(mean)
                                    + " and an SD of " + Laws.brief(sd) + ".",
                            "Check the values, and that the kind is right.");
        }
        return Double.isFinite(most)
                ? stretch(laws.byMoments("beta", share(mean), sd / (most - least)))
                : laws.byMoments(family(), mean, sd);
    }

    /** Returns how far a value lies from the lower limit to the upper. */
    double share(double value) {
        return (value - least) / (most - least);
    }

    /** Moves a distribution on (0, 1) to this range. */
    Univariate stretch(Univariate unit) {
        double width = most - least;
        return least == 0
                ? unit
                : new Law(least + width * unit.mean(), width * unit.sd(), p -> least + width * unit.quantile(p));
    }
}
