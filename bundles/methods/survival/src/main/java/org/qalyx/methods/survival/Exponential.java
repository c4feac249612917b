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

/** A constant hazard. */
@Component(property = "name=exponential")
public final class Exponential implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "A constant hazard: H = rate t.",
                Argument.number("rate", "events per unit of time").within(Argument.Domain.NON_NEGATIVE));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new ConstantHazard(arguments.number("rate"));
    }

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        return Optional.of(arguments.number("rate") + "*" + time);
    }

    @Override
    public Optional<String> location() {
        return Optional.of("rate");
    }

    @Override
    public Optional<String> proportionalTo() {
        return location();
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        return new WithStarts(
                SurvivalFamily.super.parameterise(given, data), List.of(Map.of("rate", RoughFit.rate(data))));
    }
}
