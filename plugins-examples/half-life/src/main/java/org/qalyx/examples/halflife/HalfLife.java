package org.qalyx.examples.halflife;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;

/** An effect that fades ever more slowly: {@code {method: half-life, to: 1, half_life: 3 years}}. */
@Component(property = "name=half-life")
public final class HalfLife implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Halves its distance from another value or curve in every half-life.",
                Argument.of(Argument.Kind.TRAJECTORY, "to", "what it tends to: a formula or a curve"),
                Argument.positive("half_life", "the time in which the distance halves"));
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        Trajectory to = arguments.trajectory("to");
        double halfLife = arguments.number("half_life");
        return time -> {
            double target = to.at(time);
            return target + (soFar.at(time) - target) * StrictMath.pow(0.5, evidence.elapsed(time) / halfLife);
        };
    }
}
