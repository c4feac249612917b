package org.qalyx.methods.survival;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.numerics.Portable;

/** The flexible curves of Royston and Parmar (2002). */
@Component(property = "name=spline")
public final class Spline implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Royston-Parmar: a natural cubic spline in log time.",
                Argument.of(Argument.Kind.NUMBERS, "gamma", "the coefficients, one for each knot"),
                Argument.of(Argument.Kind.NUMBERS, "knots", "the knots on log time, with both boundary knots"),
                Argument.choice(
                                "scale",
                                "what the spline gives: the log of H, the log odds of the event, or its probit",
                                "hazard",
                                "odds",
                                "normal")
                        .orElse("hazard"),
                Argument.of(Argument.Kind.INTEGER, "k", "how many interior knots a fit places; 1 if not given")
                        .within(Argument.Domain.NON_NEGATIVE)
                        .optional());
    }

    @Override
    public Curve curve(Arguments arguments) {
        double[] knots = statedKnots(arguments);
        double[] gamma = arguments.numbers("gamma");
        if (gamma.length != knots.length) {
            throw arguments.fault(
                    "gamma",
                    "There are " + gamma.length + " coefficients for " + knots.length + " knots.",
                    "Give one for each knot, from gamma0 on, and include both boundary knots in 'knots'.");
        }
        return new SplineCurve(new NaturalSpline(gamma, knots), link(arguments));
    }

    @Override
    public Optional<String> location() {
        return Optional.of("gamma0");
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        Steps.refuseStated(given, "gamma");
        double[] logTimes = IntStream.range(0, data.size())
                .filter(i -> data.events()[i] && data.times()[i] > 0)
                .mapToDouble(i -> Portable.log(data.times()[i]))
                .sorted()
                .toArray();
        double[] knots = given.has("knots") ? knotsWithin(logTimes, given) : placedKnots(logTimes, given);
        return new SplineCoefficients(knots, link(given), data);
    }

    private static Link link(Arguments arguments) {
        return switch (arguments.has("scale") ? arguments.text("scale") : "hazard") {
            case "odds" -> Link.ODDS;
            case "normal" -> Link.NORMAL;
            default -> Link.HAZARD;
        };
    }

    private static double[] statedKnots(Arguments arguments) {
        double[] knots = Steps.rising(arguments, "knots");
        if (knots.length < 2) {
            throw arguments.fault(
                    "knots", "A spline needs at least two knots.", "Include both boundary knots, on log time.");
        }
        if (arguments.has("k") && arguments.integer("k") != knots.length - 2) {
            throw arguments.fault(
                    "k",
                    "'k' is " + arguments.integer("k") + ", but 'knots' has " + (knots.length - 2)
                            + " between its boundary knots.",
                    "Remove 'k', or include both boundary knots in 'knots'.");
        }
        return knots;
    }

    /** Catches knots that were written as times, and not as their logarithms. */
    private static double[] knotsWithin(double[] logTimes, Arguments given) {
        double[] knots = statedKnots(given);
        for (int j = 1; j < knots.length - 1; j++) {
            if (Steps.countBelow(logTimes, knots[j]) == 0 || Steps.countUpTo(logTimes, knots[j]) == logTimes.length) {
                throw given.fault(
                        "knots",
                        "The knot " + Wording.number(knots[j]) + " stands for the time "
                                + Wording.number(Portable.exp(knots[j])) + ", which lacks events on one side.",
                        "Knots are logarithms of time. Put the interior ones between the first and the last event.");
            }
        }
        return knots;
    }

    /** Places knots at equally spaced quantiles, by linear interpolation between the sorted values. */
    private static double[] placedKnots(double[] logTimes, Arguments given) {
        int interior = given.has("k") ? given.integer("k") : 1;
        if (interior < 0 || interior > Arrays.stream(logTimes).distinct().count() - 2) {
            throw tooFewTimes(given, interior);
        }
        double[] knots = new double[interior + 2];
        for (int j = 0; j < knots.length; j++) {
            double rank = (logTimes.length - 1.0) * j / (interior + 1);
            int below = (int) rank;
            knots[j] = logTimes[below] + (rank - below) * (logTimes[(int) Math.ceil(rank)] - logTimes[below]);
            if (j > 0 && knots[j] <= knots[j - 1]) {
                throw tooFewTimes(given, interior);
            }
        }
        return knots;
    }

    private static InputException tooFewTimes(Arguments given, int interior) {
        return given.fault(
                "k",
                "The events fall at too few different times for a spline with k = " + interior + ".",
                "Lower 'k', state the 'knots', or choose a simpler family.");
    }
}
