package org.qalyx.methods.elicitation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Faults;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.core.numerics.Normal;

/** A distribution with a stated centre, as wide as two plausible bounds suggest (Mahon 2014, section 4.2.3.5). */
@Component(property = "name=plausible-bounds")
public final class PlausibleBounds implements DistributionFamily {
    /** Nearer than this, relative to their size, the centre and a bound differ by little more than rounding. */
    private static final double LEAST_GAP = 1e-9;

    @Override
    public Signature signature() {
        return Signature.of(
                "A best guess, with the spread that comes nearest two plausible bounds.",
                Argument.number("mean", "the expected value").optional(),
                Argument.number("median", "in place of the mean: the value as likely to be too high as too low")
                        .optional(),
                Argument.of(Argument.Kind.NUMBERS, "bounds", "the lowest and highest plausible values, as [low, high]"),
                Argument.number("coverage", "the probability of lying between the bounds")
                        .orElse(0.99),
                Argument.choice("family", "the shape", "beta", "gamma", "lognormal", "normal")
                        .orElse("beta"),
                Family.SUPPORT);
    }

    @Override
    public Distribution distribution(Arguments arguments) {
        Faults faults = new Faults();
        faults.check(() -> centreKey(arguments));
        faults.check(() -> tail(arguments));
        faults.check(() -> bounds(arguments, Family.read(arguments, "family")));
        faults.throwIfAny();

        Family family = Family.read(arguments, "family");
        double[] bounds = arguments.numbers("bounds");
        String key = centreKey(arguments);
        double centre = arguments.number(key);
        double room = Math.min(centre - bounds[0], bounds[1] - centre);
        if (room <= LEAST_GAP * Math.abs(centre)) {
            throw arguments.fault(
                    key,
                    "The " + key + ", " + Wording.number(centre) + ", is not inside the bounds, "
                            + span(bounds[0], bounds[1]) + ".",
                    "Correct the " + key + " or widen the bounds.");
        }
        double tail = tail(arguments);
        BoundsFit target = new BoundsFit(bounds[0], bounds[1], tail, family);
        double normalSd = (bounds[1] - bounds[0]) / (-2 * Normal.quantile(tail));
        Fitted fit = target.nearest(
                spread -> key.equals("mean") ? family.withMean(centre, spread) : family.withMedian(centre, spread),
                family.spread(centre, Math.min(normalSd, room) / 10));
        if (!target.isNear(fit) || !target.holdsEnough(fit)) {
            throw arguments.fault(
                    "bounds",
                    "No " + family.name() + " with a " + key + " of " + Wording.number(centre) + " fits the bounds "
                            + span(bounds[0], bounds[1]) + ". The nearest runs from "
                            + span(fit.quantile(tail), fit.quantile(1 - tail))
                            + (target.isNear(fit) ? ", with too much of its probability beyond a bound." : "."),
                    "Check the " + key
                            + " and the bounds, choose another family, or give quantiles to 'distribution: experts'.");
        }
        return fit;
    }

    private static String centreKey(Arguments arguments) {
        if (arguments.has("mean") == arguments.has("median")) {
            throw arguments.fault(
                    "median", "'plausible-bounds' needs exactly one of 'mean' and 'median'.", "Give one of them.");
        }
        return arguments.has("mean") ? "mean" : "median";
    }

    private static double tail(Arguments arguments) {
        double coverage = arguments.number("coverage");
        if (!(coverage >= 0.5 && coverage <= 0.999999)) {
            throw arguments.fault(
                    "coverage",
                    "The coverage is " + Wording.number(100 * coverage) + "%, but must be from 50% to 99.9999%.",
                    "Write it as 95% or 0.95. For bounds that are certain, use a triangular or a uniform distribution.");
        }
        return (1 - coverage) / 2;
    }

    private static void bounds(Arguments arguments, Family family) {
        double[] bounds = Family.interval(arguments, "bounds");
        family.requireRoom(bounds[0], bounds[1], "The bounds", arguments.setting("bounds"));
        if (bounds[0] == family.min() && bounds[1] == family.max()) {
            throw arguments.fault(
                    "bounds",
                    "The bounds are the ends of the beta's support, so they say nothing about its spread.",
                    "Narrow the bounds, or widen 'support'.");
        }
        if (bounds[0] == 0 && family.name().equals("lognormal")) {
            throw arguments.fault(
                    "bounds", "A lognormal cannot reach a bound of 0.", "Raise the bound, or use a gamma.");
        }
    }

    private static String span(double low, double high) {
        return Wording.number(low) + " to " + Wording.number(high);
    }
}
