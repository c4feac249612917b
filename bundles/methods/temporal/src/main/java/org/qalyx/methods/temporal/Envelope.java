package org.qalyx.methods.temporal;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.numerics.Mixing;

/** Somewhere between a low and a high future, at the same position throughout. */
@Component(property = "name=envelope")
public final class Envelope implements TemporalUncertainty {
    /** A distribution is refused if it leaves [0, 1] more often than this, so that no seed is luckier than another. */
    private static final double RARE = 1e-12;

    @Override
    public Signature signature() {
        return Signature.of(
                "Draws a position between a low and a high extrapolation.",
                Argument.of(Argument.Kind.PLUGINS, "low", "the future at position 0")
                        .providing(Extrapolation.class),
                Argument.of(Argument.Kind.PLUGINS, "high", "the future at position 1")
                        .providing(Extrapolation.class),
                Argument.of(Argument.Kind.DISTRIBUTION, "position", "a distribution on [0, 1]; uniform by default")
                        .optional(),
                Argument.choice("scale", "whether values or their logarithms are mixed", "linear", "log")
                        .orElse("linear"));
    }

    @Override
    public Map<String, Distribution> declare(Evidence evidence, Arguments arguments) {
        Univariate position = arguments.has("position") ? arguments.distribution("position") : new Anywhere();
        requireInside(position.quantile(RARE), evidence, arguments);
        requireInside(position.quantile(1 - RARE), evidence, arguments);
        return Map.of("position", position);
    }

    @Override
    public Trajectory realise(Trajectory soFar, Evidence evidence, Arguments arguments, Map<String, double[]> values) {
        double position = Declared.number(values, "position");
        requireInside(position, evidence, arguments);
        Trajectory low = evidence.extend(soFar, arguments.plugins("low", Extrapolation.class));
        Trajectory high = evidence.extend(soFar, arguments.plugins("high", Extrapolation.class));
        Mixing mixing = Mixing.named(arguments.text("scale"));
        return time -> mixing.mix(low, high, position, time);
    }

    private static void requireInside(double position, Evidence evidence, Arguments arguments) {
        if (!Argument.Domain.PROBABILITY.contains(position)) {
            throw arguments.fault(
                    "position",
                    "The 'position' of 'envelope', which acts from time " + Wording.time(evidence.end()) + ", can be "
                            + Wording.number(position) + ", outside 0 to 1.",
                    "Use a value or a distribution from 0 to 1, such as a beta.");
        }
    }

    private static final class Anywhere implements Univariate {
        @Override
        public double mean() {
            return 0.5;
        }

        @Override
        public double quantile(double p) {
            return p;
        }

        @Override
        public double sd() {
            return Math.sqrt(1.0 / 12);
        }
    }
}
