package org.qalyx.core.temporal;

import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.api.temporal.TemporalUncertainty;
import org.qalyx.core.curves.HazardOf;
import org.qalyx.core.curves.IntegratedCurve;

/**
 * What is assumed, in one draw, about an input after its evidence ends.
 *
 * @param horizon the model's, or 0 if it has none
 * @param stated the input's {@code extrapolation} and {@code uncertainty}, where it has them
 * @param values those of the parameters that the uncertainty declares
 */
public record Outlook(
        String input, Setting source, double end, double horizon, Arguments stated, Map<String, double[]> values) {
    /** Returns the evidence alone, for declaring parameters. */
    public Evidence evidence(boolean isCurve) {
        return new Beyond(this, Trajectory.constant(0), isCurve ? Beyond.NO_EVENTS : null).forMethod(stated);
    }

    /** Returns a variable's trajectory at all times. */
    public Trajectory extend(Trajectory observed) {
        return extend(new Beyond(this, observed, null));
    }

    public Curve extend(Curve observed) {
        Trajectory hazard = new HazardOf(observed);
        Trajectory extended = extend(new Beyond(this, hazard, observed));
        if (!(extended instanceof Spliced spliced)) {
            return observed;
        }
        return IntegratedCurve.withHazard(
                observed,
                end,
                extended,
                horizon,
                cause -> source.fault(
                        "Under " + spliced.methods() + ", the hazard of '" + input + "' " + cause + ".",
                        "Change the arguments so that it stays 0 or more, or add {method: bound, min: 0}."));
    }

    private Trajectory extend(Beyond evidence) {
        Trajectory soFar = stated.has("extrapolation")
                ? evidence.extend(evidence.observed(), stated.plugins("extrapolation", Extrapolation.class))
                : evidence.observed();
        if (!stated.has("uncertainty")) {
            return soFar;
        }
        Configured<TemporalUncertainty> method = stated.plugin("uncertainty", TemporalUncertainty.class);
        Beyond seen = evidence.forMethod(method.arguments());
        Trajectory realised = method.plugin().realise(soFar, seen, method.arguments(), values);
        return realised == soFar ? soFar : new Spliced(seen, soFar, realised, method);
    }
}
