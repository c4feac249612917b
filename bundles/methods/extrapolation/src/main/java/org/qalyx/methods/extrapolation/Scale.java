package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;

/** An outside driver, such as ageing or a change in price: x times by, plus an amount. */
@Component(property = "name=scale")
public final class Scale implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of(
                "Multiplies it by a formula, adds one to it, or both.",
                Argument.of(Argument.Kind.TRAJECTORY, "by", "the multiplier: a formula")
                        .optional(),
                Argument.of(Argument.Kind.TRAJECTORY, "plus", "what is then added: a formula or a curve")
                        .optional());
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        if (!arguments.has("by") && !arguments.has("plus")) {
            throw arguments.fault("by", "'scale' has nothing to multiply by or to add.", "Give 'by', 'plus' or both.");
        }
        Trajectory factor = arguments.has("by") ? arguments.trajectory("by") : Trajectory.constant(1);
        Trajectory added = arguments.has("plus") ? arguments.trajectory("plus") : Trajectory.constant(0);
        return time -> soFar.at(time) * factor.at(time) + added.at(time);
    }
}
