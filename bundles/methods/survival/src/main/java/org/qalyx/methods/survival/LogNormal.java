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
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** Times whose logarithms are normal. */
@Component(property = "name=lognormal")
public final class LogNormal implements SurvivalFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Log-normal: S = 1 - Phi((log t - meanlog) / sdlog).",
                Argument.number("meanlog", "the mean of log time"),
                Argument.positive("sdlog", "the standard deviation of log time"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return new LogNormalCurve(arguments.number("meanlog"), arguments.number("sdlog"));
    }

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        return Optional.of("IF(" + time + "=0,0,-LN(MAX(1E-300,NORMDIST((" + arguments.number("meanlog") + "-LN(" + time
                + "))/" + arguments.number("sdlog") + ",0,1,TRUE))))");
    }

    @Override
    public Optional<String> location() {
        return Optional.of("meanlog");
    }

    @Override
    public Parameterisation parameterise(Arguments given, SurvivalData data) {
        RoughFit rough = RoughFit.of(data);
        return new WithStarts(
                SurvivalFamily.super.parameterise(given, data),
                List.of(Map.of("meanlog", rough.logMedian(), "sdlog", rough.sdlog())));
    }

    private record LogNormalCurve(double meanlog, double sdlog) implements Curve {
        @Override
        public double cumulativeHazard(double time) {
            return -Normal.logUpperTail(score(Portable.log(time)));
        }

        @Override
        public double hazard(double time) {
            if (time == 0 || time == Double.POSITIVE_INFINITY) {
                return 0;
            }
            return Normal.hazard(score(Portable.log(time))) / sdlog / time;
        }

        @Override
        public double timeAt(double level) {
            return level <= 0 ? 0 : Portable.exp(meanlog + sdlog * Normal.inverseLogUpperTail(-level));
        }

        @Override
        public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
            for (int i = 0; i < times.length; i++) {
                into[i] = score(logTimes[i]);
            }
            Normal.logUpperTails(into, times.length);
            for (int i = 0; i < times.length; i++) {
                into[i] = -into[i];
            }
        }

        private double score(double logTime) {
            return (logTime - meanlog) / sdlog;
        }
    }
}
