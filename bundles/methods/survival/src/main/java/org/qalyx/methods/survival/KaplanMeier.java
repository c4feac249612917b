package org.qalyx.methods.survival;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Wording;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.NonParametricFamily;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.core.numerics.ProductLimit;

/** Survival that falls in steps, as stated or as estimated from data. */
@Component(service = SurvivalFamily.class, property = "name=kaplan-meier")
public final class KaplanMeier implements NonParametricFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "Kaplan-Meier: survival that falls in steps, and is flat after the last.",
                Argument.of(Argument.Kind.NUMBERS, "times", "the times of the steps; the last ends the follow-up")
                        .within(Argument.Domain.NON_NEGATIVE),
                Argument.of(Argument.Kind.NUMBERS, "survival", "the share without the event just after each time")
                        .within(Argument.Domain.PROBABILITY));
    }

    @Override
    public Curve curve(Arguments arguments) {
        double[] times = Steps.rising(arguments, "times");
        double[] survival = arguments.numbers("survival");
        if (times.length == 0 || survival.length != times.length) {
            throw arguments.fault(
                    "survival",
                    "'times' has " + times.length + " values, and 'survival' has " + survival.length + ".",
                    "Give at least one time, and the survival just after each.");
        }
        for (int i = 1; i < times.length; i++) {
            if (survival[i] > survival[i - 1]) {
                throw arguments.fault(
                        "survival",
                        "Survival rises from " + Wording.number(survival[i - 1]) + " to " + Wording.number(survival[i])
                                + " at time " + Wording.number(times[i]) + ".",
                        "Correct the value: survival can only fall or stay level.");
            }
        }
        return StepCurve.ofSurvival(times, survival, times[times.length - 1]);
    }

    @Override
    public SurvivalFit estimate(Arguments given, SurvivalData data) {
        Steps.refuseStated(given, "times");
        Steps.refuseStated(given, "survival");
        return new KaplanMeierFit(ProductLimit.of(data));
    }
}
