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

/** Times whose logarithms are logistic: the odds of having had the event are a power of time. */
@Component(property = "name=loglogistic")
public final class LogLogistic implements SurvivalFamily {
    /** Beyond these log odds, log(1 + odds) equals them within rounding, and the odds may overflow. */
    private static final double CERTAIN = 40;

    @Override
    public Signature signature() {
        return Signature.of(
                "Log-logistic: S = 1 / (1 + (t / scale)^shape).",
                Argument.positive("shape", "up to 1 the hazard falls; above 1 it rises first"),
                Argument.positive("scale", "the median time"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new LogLogisticCurve(arguments.number("shape"), Portable.log(arguments.number("scale")));
    }

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        return Optional.of("LN(1+(" + time + "/" + arguments.number("scale") + ")^" + arguments.number("shape") + ")");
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
                List.of(Map.of("shape", 1.7 / rough.sdlog(), "scale", Portable.exp(rough.logMedian()))));
    }

    private record LogLogisticCurve(double shape, double logScale) implements Curve {
        @Override
        public double cumulativeHazard(double time) {
            double logOdds = logOdds(Portable.log(time));
            return logOdds > CERTAIN ? logOdds : Portable.log1p(Portable.exp(logOdds));
        }

        @Override
        public double hazard(double time) {
            double logOdds = logOdds(Portable.log(time));
            if (logOdds > 0) {
                return shape / time / (1 + Portable.exp(-logOdds));
            }
            // The odds are a Weibull's cumulative hazard, whose slope is right at time zero too.
            return new WeibullCurve(shape, logScale, 1).hazard(time) / (1 + Portable.exp(logOdds));
        }

        @Override
        public double timeAt(double level) {
            if (level <= 0) {
                return 0;
            }
            double logOdds = level > CERTAIN ? level : Portable.log(Portable.expm1(level));
            return Portable.exp(logScale + logOdds / shape);
        }

        @Override
        public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
            int count = times.length;
            for (int i = 0; i < count; i++) {
                into[i] = logOdds(logTimes[i]);
            }
            while (count > 0 && into[count - 1] > CERTAIN) {
                count--;
            }
            Portable.exp(into, into, count);
            Portable.log1p(into, into, count);
        }

        private double logOdds(double logTime) {
            return shape * (logTime - logScale);
        }
    }
}
