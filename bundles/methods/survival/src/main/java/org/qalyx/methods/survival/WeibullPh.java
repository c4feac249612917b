package org.qalyx.methods.survival;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;

/** The Weibull family in its proportional-hazards form. */
@Component(property = "name=weibull-ph")
public final class WeibullPh implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Weibull, in proportional-hazards form: H = scale t^shape.",
                Argument.positive("shape", "below 1 the hazard falls, and above 1 it rises"),
                Argument.positive("scale", "the cumulative hazard at time 1"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new WeibullCurve(arguments.number("shape"), 0, arguments.number("scale"));
    }
}
