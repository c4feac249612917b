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
import org.qalyx.core.numerics.IncompleteBeta;
import org.qalyx.core.numerics.Portable;

/** The generalised F in the form of Prentice (1975), which ends in the generalised gamma. */
@Component(property = "name=generalised-f")
public final class GeneralisedF implements SurvivalFamily {
    /** A p this small makes no difference while anyone survives, and a shape of the beta could overflow. */
    private static final double NEGLIGIBLE = 1e-30;

    @Override
    public Signature signature() {
        return Signature.of(
                "Generalised F: generalised gamma if p = 0, and log-logistic if q = 0 and p = 1.",
                Argument.number("mu", "the location of log time"),
                Argument.positive("sigma", "the scale of log time"),
                Argument.number("q", "the first shape, of either sign; the lower, the longer the tail"),
                Argument.number("p", "the second shape; the higher, the heavier both tails")
                        .within(Argument.Domain.NON_NEGATIVE));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new LogTimeCurve(
                arguments.number("mu"), arguments.number("sigma"), law(arguments.number("q"), arguments.number("p")));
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
                        Map.of("mu", rough.logMedian(), "sigma", 0.8 * rough.sdlog(), "q", 0.0, "p", 1.0),
                        Map.of("mu", rough.logScale(), "sigma", 1 / rough.shape(), "q", 1.0, "p", 0.2)));
    }

    private static ScoreLaw law(double q, double p) {
        if (p < NEGLIGIBLE) {
            return GeneralisedGamma.law(q);
        }
        double delta = Math.sqrt(q * q + 2 * p);
        // The larger shape is 2 / (delta (delta - |q|)), written without that difference.
        double smaller = 2 / (delta * (delta + Math.abs(q)));
        double larger = (delta + Math.abs(q)) / (delta * p);
        double first = q > 0 ? smaller : larger;
        double second = q > 0 ? larger : smaller;
        ScoreLaw exact =
                new LogitBetaLaw(new IncompleteBeta(first, second), Portable.log(first / second), delta, first * delta);
        return delta < NearlyNormalF.BELOW ? new NearlyNormalF(delta, first / (first + second), exact) : exact;
    }

    /** The score W for which offset + slope W is the logit of a beta variable. */
    private record LogitBetaLaw(IncompleteBeta beta, double offset, double slope, double lowerTailRate)
            implements ScoreLaw {
        @Override
        public double cumulativeHazard(double score) {
            return 0 - beta.logTailAtLogit(offset + slope * score, true);
        }

        @Override
        public double hazard(double score) {
            return slope * beta.hazardAtLogit(offset + slope * score);
        }
    }
}
