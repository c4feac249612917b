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

/** The generalised gamma in the form of Prentice (1974), which passes smoothly through the log-normal. */
@Component(property = "name=generalised-gamma")
public final class GeneralisedGamma implements SurvivalFamily {
    /** A q this small makes no difference at any time, and the gamma's shape 1 / q^2 could overflow. */
    private static final double NEGLIGIBLE = 1e-30;

    @Override
    public Signature signature() {
        return Signature.of(
                "Generalised gamma: log-normal if q = 0, Weibull if q = 1, and gamma if q = sigma.",
                Argument.number("mu", "the location of log time"),
                Argument.positive("sigma", "the scale of log time"),
                Argument.number("q", "the shape, of either sign; the lower, the longer the tail"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new LogTimeCurve(arguments.number("mu"), arguments.number("sigma"), law(arguments.number("q")));
    }

    @Override
    public Optional<String> location() {
        return Optional.of("mu");
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        RoughFit rough = RoughFit.of(data);
        return new WithStarts(
                SurvivalFamily.super.parameterise(given, data),
                List.of(
                        Map.of("mu", rough.logMedian(), "sigma", rough.sdlog(), "q", 0.0),
                        Map.of("mu", rough.logScale(), "sigma", 1 / rough.shape(), "q", 1.0)));
    }

    static ScoreLaw law(double q) {
        if (Math.abs(q) < NEGLIGIBLE) {
            return Link.NORMAL;
        }
        double shape = 1 / (q * q);
        ScoreLaw exact = LogGammaLaw.of(shape, Portable.log(shape), q);
        return Math.abs(q) < NearlyNormalGamma.BELOW ? new NearlyNormalGamma(q, exact) : exact;
    }
}
