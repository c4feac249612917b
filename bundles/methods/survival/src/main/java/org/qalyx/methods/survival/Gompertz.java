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

/** A hazard that rises or falls exponentially. With a negative shape, some never have the event. */
@Component(property = "name=gompertz")
public final class Gompertz implements SurvivalFamily {
    /** A shape this small makes no difference at any time, and dividing by it could overflow. */
    private static final double FLAT = 1e-100;

    @Override
    public Signature signature() {
        return Signature.of(
                "Gompertz: h = rate exp(shape t).",
                Argument.number("shape", "the growth of the log hazard per unit of time, of either sign"),
                Argument.positive("rate", "the hazard at time zero"));
    }

    @Override
    public Curve curve(Arguments arguments) {
        return of(arguments.number("shape"), arguments.number("rate"));
    }

    @Override
    public Optional<String> spreadsheet(SheetArguments arguments, String time) {
        // Spreadsheets lack expm1, so a series keeps the digits where the hazard has hardly grown.
        String growth = arguments.number("shape") + "*" + time;
        return Optional.of(arguments.number("rate") + "*IF(ABS(" + growth + ")<0.00001," + time + "*(1+" + growth
                + "/2),(EXP(MIN(600," + growth + "))-1)/" + arguments.number("shape") + ")");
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
        return new WithStarts(SurvivalFamily.super.parameterise(given, data), List.of(start(given, data)));
    }

    /** The shape is per unit of time, so its start is never 0: its size tells the fitter how far to step. */
    private static Map<String, Double> start(Arguments given, SurvivalData data) {
        double growth = Math.max(-1, Math.min(3, RoughFit.of(data).shape() - 1));
        double shape = given.has("shape")
                ? given.number("shape")
                : Math.copySign(Math.max(0.1, Math.abs(growth)), growth) / RoughFit.longest(data);
        return Map.of("shape", shape, "rate", RoughFit.multiple(of(shape, 1), data));
    }

    private static Curve of(double shape, double rate) {
        return Math.abs(shape) < FLAT ? new ConstantHazard(rate) : new GompertzCurve(shape, rate);
    }

    private record GompertzCurve(double shape, double rate) implements Curve {
        @Override
        public double cumulativeHazard(double time) {
            return Portable.expm1(shape * time) * (rate / shape);
        }

        @Override
        public double hazard(double time) {
            return rate * Portable.exp(shape * time);
        }

        @Override
        public double timeAt(double level) {
            if (level <= 0) {
                return 0;
            }
            double growth = level / (rate / shape);
            return growth <= -1 ? Double.POSITIVE_INFINITY : Portable.log1p(growth) / shape;
        }

        @Override
        public void cumulativeHazards(double[] times, double[] logTimes, double[] into) {
            for (int i = 0; i < times.length; i++) {
                into[i] = shape * times[i];
            }
            Portable.expm1(into, into, times.length);
            double factor = rate / shape;
            for (int i = 0; i < times.length; i++) {
                into[i] *= factor;
            }
        }
    }
}
