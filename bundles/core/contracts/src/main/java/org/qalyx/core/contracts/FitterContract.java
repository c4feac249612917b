package org.qalyx.core.contracts;

import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.api.survival.SurvivalFitter;

/** The contract of {@link SurvivalFitter}. The example may name a {@code family}; the exponential is the default. */
final class FitterContract {
    private static final String FAMILY = "family";

    private FitterContract() {}

    static void check(Trial trial) {
        Once<SurvivalFit> fit = new Once<>(() -> fit(trial, 1));
        trial.check(
                "its coefficients are finite",
                () -> DistributionContract.shape(fit.get().coefficients()));
        CurveContract.curve(trial, () -> baseCurve(fit.get()));
        trial.check(Repeats.CHECK, () -> Repeats.once(bits(fit.get()), () -> bits(fit(trial, 2))));
    }

    private static SurvivalFit fit(Trial trial, int threads) {
        Setting given = trial.example().arguments();
        Setting name = given.find(FAMILY).orElse(Setting.of("exponential"));
        Context context = trial.bench.context(threads);
        SurvivalFamily family = context.plugins().find(SurvivalFamily.class, name.text(), name);
        return trial.plugin(SurvivalFitter.class)
                .fit(
                        trial.bind(Settings.without(given, FAMILY)),
                        new Configured<>(name.text(), family, Arguments.of(family.signature(), Map.of())),
                        context,
                        new Result(""));
    }

    private static Curve baseCurve(SurvivalFit fit) {
        return fit.curve(
                fit.coefficients().baseValues(), new double[fit.covariates().size()]);
    }

    private static Object bits(SurvivalFit fit) {
        return new Object[] {CurveContract.values(baseCurve(fit)), DistributionContract.bits(fit.coefficients())};
    }
}
