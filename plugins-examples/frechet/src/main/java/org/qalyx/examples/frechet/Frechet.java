package org.qalyx.examples.frechet;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;

/** Times whose reciprocals are Weibull: {@code {family: frechet, shape: 2, scale: 3}}. It can be fitted as it stands. */
@Component(property = "name=frechet")
public final class Frechet implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Frechet: S = 1 - exp(-(scale / t)^shape).",
                Argument.positive("shape", "the lower, the longer the tail"),
                Argument.positive("scale", "the time by which 37% have had the event"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        double shape = arguments.number("shape");
        double scale = arguments.number("scale");
        return time -> {
            // StrictMath gives the same bits on every processor. Each form of -log S keeps its digits in one tail.
            double x = StrictMath.pow(scale / time, shape);
            return x > 1 ? -StrictMath.log1p(-StrictMath.exp(-x)) : -StrictMath.log(-StrictMath.expm1(-x));
        };
    }

    @Override
    public Optional<String> location() {
        return Optional.of("scale");
    }
}
