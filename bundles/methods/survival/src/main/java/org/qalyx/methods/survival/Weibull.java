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
import org.qalyx.api.survival.SheetArguments;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.numerics.Portable;

/** The Weibull family in its accelerated-failure-time form. */
@Component(property = "name=weibull")
public final class Weibull implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Weibull, with the scale as a time: H = (t / scale)^shape.",
                Argument.positive("shape", "below 1 the hazard falls, and above 1 it rises"),
                Argument.positive("scale", "the time by which 63% have had the event"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new WeibullCurve(arguments.number("shape"), Portable.log(arguments.number("scale")), 1);
    }

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        return Optional.of("(" + time + "/" + arguments.number("scale") + ")^" + arguments.number("shape"));
    }

    @Override
    public Optional<String> location() {
        return Optional.of("scale");
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        RoughFit rough = RoughFit.of(data);
        return new WithStarts(
                SurvivalFamily.super.parameterise(given, data),
                List.of(Map.of("shape", rough.shape(), "scale", Portable.exp(rough.logScale()))));
    }
}
