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

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        return Optional.of(arguments.number("scale") + "*" + time + "^" + arguments.number("shape"));
    }

    @Override
    public Optional<String> location() {
        return Optional.of("scale");
    }

    @Override
    public Optional<String> proportionalTo() {
        return location();
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        RoughFit rough = RoughFit.of(data);
        return new WithStarts(
                SurvivalFamily.super.parameterise(given, data),
                List.of(Map.of("shape", rough.shape(), "scale", Portable.exp(-rough.shape() * rough.logScale()))));
    }
}
