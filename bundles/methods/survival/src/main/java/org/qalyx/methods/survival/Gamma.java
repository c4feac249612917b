package org.qalyx.methods.survival;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.numerics.Portable;

/** Times with a gamma distribution. */
@Component(property = "name=gamma")
public final class Gamma implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Gamma: times have the mean shape / rate.",
                Argument.positive("shape", "below 1 the hazard falls, and above 1 it rises"),
                Argument.positive("rate", "the hazard in the long run"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new LogTimeCurve(
                -Portable.log(arguments.number("rate")), 1, LogGammaLaw.of(arguments.number("shape"), 0, 1));
    }

    @Override
    public Optional<String> location() {
        return Optional.of("rate");
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        RoughFit rough = RoughFit.of(data);
        double shape = given.has("shape") ? given.number("shape") : rough.shape() * Math.sqrt(rough.shape());
        return new WithStarts(
                SurvivalFamily.super.parameterise(given, data),
                List.of(Map.of("shape", shape, "rate", shape * Portable.exp(-rough.logScale()))));
    }
}
