package org.qalyx.core.temporal;

import java.util.List;
import java.util.stream.Collectors;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.temporal.Extrapolation;
import org.qalyx.core.curves.HazardOf;
import org.qalyx.core.curves.IntegratedCurve;

/**
 * What is assumed, in one draw, about an input after its evidence ends.
 *
 * @param horizon the model's, or 0 if it has none
 */
public record Outlook(String input, Setting source, double end, double horizon, List<Configured<Extrapolation>> chain) {
    /** Returns a variable's trajectory at all times. */
    public Trajectory extend(Trajectory observed) {
        return new Beyond(this, observed, null).extend(observed, chain);
    }

    public Curve extend(Curve observed) {
        Trajectory hazard = new HazardOf(observed);
        Trajectory extended = new Beyond(this, hazard, observed).extend(hazard, chain);
        if (extended == hazard) {
            return observed;
        }
        String methods = chain.stream().map(Configured::name).collect(Collectors.joining("', then '"));
        return IntegratedCurve.withHazard(
                observed,
                end,
                extended,
                horizon,
                cause -> source.fault(
                        "Under '" + methods + "', the hazard of '" + input + "' " + cause + ".",
                        "Change the arguments so that it stays 0 or more, or add {method: bound, min: 0}."));
    }
}
