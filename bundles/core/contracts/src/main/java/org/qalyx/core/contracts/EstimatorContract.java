package org.qalyx.core.contracts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.qalyx.api.Argument;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.numerics.Normal;

/**
 * The contracts of {@link EvppiEstimator} and {@link EvsiEstimator}. The gain in the linear model is 0.5 + x + 0.8 y, with
 * x and y standard normal, so information on x has the value of the normal loss function.
 */
final class EstimatorContract {
    private static final int DRAWS = 2000;
    private static final double MEAN_GAIN = 0.5;
    private static final int[] SIZES = {300};
    /** About four standard errors of the draws, and well short of the value of perfect information on both. */
    private static final double TOLERANCE = 0.25;

    private record Linear(Simulation simulation, Optional<Model> model, Context context) implements Inquiry {
        @Override
        public List<Double> thresholds() {
            return List.of(1000.0, 2000.0);
        }

        @Override
        public boolean isDiscrete(String parameter) {
            return false;
        }
    }

    private EstimatorContract() {}

    static void perfect(Trial trial) {
        check(
                trial,
                1,
                inquiry -> trial.plugin(EvppiEstimator.class)
                        .estimate(trial.arguments(), inquiry, List.of("x"), RandomStream.seeded(2), Setting.of("x")));
    }

    static void sample(Trial trial) {
        NormalStudy study = new NormalStudy();
        check(trial, Math.sqrt(1 / (1 + study.variance(SIZES))), inquiry -> {
            EvsiEstimator estimator = trial.plugin(EvsiEstimator.class);
            Setting at = Setting.of("study");
            estimator.check(trial.arguments(), inquiry.model().orElseThrow(), study, at);
            Draws values = new Draws(Map.of("x", inquiry.simulation().draws().column("x")), DRAWS, DRAWS);
            return estimator
                    .prepare(trial.arguments(), inquiry, study, values, at)
                    .value(SIZES.clone());
        });
    }

    /** Takes the standard deviation of the expected gain, once the information is in. */
    private static void check(Trial trial, double sd, Function<Inquiry, Valuation> estimator) {
        Once<Model> model =
                new Once<>(() -> trial.bench.compile(trial.bench.model("linear.yaml", Setting.of(Map.of()))));
        IntFunction<Inquiry> inquiry = threads -> new Linear(
                model.get().evaluate(model.get().sampleGiven(Map.of(), DRAWS, RandomStream.seeded(1))),
                Optional.of(model.get()),
                trial.bench.context(threads));
        Once<Valuation> first = new Once<>(() -> estimator.apply(inquiry.apply(1)));
        trial.check("it gives about the closed-form value on a linear model", () -> {
            List<Double> thresholds = inquiry.apply(1).thresholds();
            Valuation found = first.get();
            Stop.require(
                    found.values().size() == thresholds.size(),
                    "It gave %s values for %s thresholds.",
                    found.values().size(),
                    thresholds.size());
            double loss = sd * Normal.density(MEAN_GAIN / sd) - MEAN_GAIN * Normal.upperTail(MEAN_GAIN / sd);
            for (int i = 0; i < thresholds.size(); i++) {
                double exact = thresholds.get(i) * loss;
                Stop.require(
                        Stop.near(found.values().get(i), exact, TOLERANCE, 0),
                        "At a threshold of %s it gave %s, and the exact value is %s.",
                        thresholds.get(i),
                        found.values().get(i),
                        exact);
                Stop.require(
                        Argument.Domain.NON_NEGATIVE.contains(found.errors().get(i)),
                        "A standard error is %s.",
                        found.errors().get(i));
            }
        });
        trial.check(Repeats.CHECK, () -> Repeats.once(first.get(), () -> estimator.apply(inquiry.apply(2))));
    }
}
