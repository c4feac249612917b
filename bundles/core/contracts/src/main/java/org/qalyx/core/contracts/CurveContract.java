package org.qalyx.core.contracts;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.qalyx.api.Arguments;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;

/** The contract of {@link SurvivalFamily}, and of any {@link Curve}. */
final class CurveContract {
    /** Zero, then from 0.001 to about 1,000, off the round numbers at which curves tend to break. */
    private static final double[] TIMES = IntStream.rangeClosed(0, 100)
            .mapToDouble(i -> i == 0 ? 0 : 0.00093 * StrictMath.pow(1.15, i))
            .toArray();

    private static final double[] LEVELS = {0.001, 0.05, 0.3, 0.7, 1.5, 4};
    /** Beyond this H nobody is left, and digits no longer matter. */
    private static final double EXTINCT = 30;

    private CurveContract() {}

    static void check(Trial trial) {
        Supplier<Curve> maker = () -> trial.plugin(SurvivalFamily.class).curve(trial.arguments());
        curve(trial, new Once<>(maker));
        trial.plugin(SurvivalFamily.class)
                .proportionalTo()
                .ifPresent(name -> trial.check(
                        "H is proportional to '" + name + "'",
                        () -> proportional(trial.plugin(SurvivalFamily.class), trial.arguments(), name)));
        trial.check(Repeats.CHECK, () -> Repeats.often(() -> values(maker.get())));
    }

    static void curve(Trial trial, Supplier<Curve> curve) {
        trial.check("H starts at 0 and never falls", () -> rises(curve.get()));
        trial.check("the hazard is the slope of H", () -> hazard(curve.get()));
        trial.check("timeAt is the inverse of H", () -> inverse(curve.get()));
        trial.check("cumulativeHazards agrees with H", () -> bulk(curve.get()));
    }

    static double[] values(Curve curve) {
        return Arrays.stream(TIMES).map(curve::cumulativeHazard).toArray();
    }

    private static void proportional(SurvivalFamily family, Arguments given, String name) {
        Stop.require(given.has(name), "The example has no argument '%s'.", name);
        double[] unit = values(family.curve(with(given, name, 1)));
        double factor = given.number(name) == 1 ? 0.5 : given.number(name);
        double[] found = values(family.curve(with(given, name, factor)));
        for (int i = 0; i < TIMES.length; i++) {
            Stop.require(
                    Stop.near(found[i], factor * unit[i], 1e-10, 1e-13)
                            || Math.min(found[i], factor * unit[i]) > EXTINCT,
                    "At time %s, H is %s with a value of 1, but %s with a value of %s.",
                    TIMES[i],
                    unit[i],
                    found[i],
                    factor);
        }
    }

    private static Arguments with(Arguments given, String name, double value) {
        return new Arguments(
                given.names().toArray(String[]::new),
                given.names().stream()
                        .map(key -> key.equals(name) ? value : given.value(key))
                        .toArray(),
                given.source());
    }

    private static void rises(Curve curve) {
        double[] values = values(curve);
        Stop.require(values[0] == 0, "H(0) is %s, and must be 0.", values[0]);
        for (int i = 1; i < TIMES.length; i++) {
            Stop.require(
                    values[i] >= values[i - 1] * (1 - 1e-12),
                    "H goes from %s at time %s to %s at time %s.",
                    values[i - 1],
                    TIMES[i - 1],
                    values[i],
                    TIMES[i]);
        }
    }

    private static void hazard(Curve curve) {
        int compared = 0;
        for (double time : TIMES) {
            double next = curve.nextBreak(time);
            Stop.require(next > time, "nextBreak(%s) is %s, which is not later.", time, next);
            double step = 1e-5 * time;
            double here = curve.cumulativeHazard(time);
            if (time == 0 || !(here < EXTINCT) || curve.nextBreak(time - step) <= time + 2 * step) {
                continue;
            }
            double slope = (curve.cumulativeHazard(time + step) - curve.cumulativeHazard(time - step)) / (2 * step);
            double found = curve.hazard(time);
            Stop.require(
                    Stop.near(found, slope, 1e-3, 1e-8 / time)
                            || (slope == 0 && Stop.near(found, spreadStep(curve, time), 1e-6, 0)),
                    "At time %s the hazard is %s, but H rises at the rate %s.",
                    time,
                    found,
                    slope);
            compared++;
        }
        if (compared == 0) {
            throw Stop.notChecked("It needs an example in which some survive.");
        }
    }

    /** Where H rises in steps, the hazard is the next step's rise spread over the span before it. */
    private static double spreadStep(Curve curve, double time) {
        double last = 0;
        double next = curve.nextBreak(0);
        while (next <= time && next > last) {
            last = next;
            next = curve.nextBreak(last);
        }
        return Double.isFinite(next)
                ? (curve.cumulativeHazard(next) - curve.cumulativeHazard(time)) / (next - last)
                : 0;
    }

    private static void inverse(Curve curve) {
        for (double level : LEVELS) {
            double time = curve.timeAt(level);
            Stop.require(time >= 0, "timeAt(%s) is %s.", level, time);
            boolean never = time == Double.POSITIVE_INFINITY;
            double before = never ? TIMES[TIMES.length - 1] : time * (1 - 1e-6);
            Stop.require(
                    curve.cumulativeHazard(before) <= level * (1 + 1e-6),
                    "timeAt(%s) is %s, but H reaches that level earlier.",
                    level,
                    time);
            Stop.require(
                    never || curve.cumulativeHazard(time * (1 + 1e-6) + 1e-300) >= level * (1 - 1e-6),
                    "timeAt(%s) is %s, but H has not reached that level by then.",
                    level,
                    time);
        }
    }

    private static void bulk(Curve curve) {
        double[] expected = values(curve);
        double[] found = new double[TIMES.length];
        curve.cumulativeHazards(
                TIMES.clone(), Arrays.stream(TIMES).map(StrictMath::log).toArray(), found);
        for (int i = 0; i < TIMES.length; i++) {
            Stop.require(
                    Stop.near(found[i], expected[i], 1e-8, 1e-13) || Math.min(found[i], expected[i]) > EXTINCT,
                    "At time %s, cumulativeHazards gives %s and cumulativeHazard %s.",
                    TIMES[i],
                    found[i],
                    expected[i]);
        }
    }
}
