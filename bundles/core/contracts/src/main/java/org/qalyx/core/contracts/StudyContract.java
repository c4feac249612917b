package org.qalyx.core.contracts;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.qalyx.api.Argument;
import org.qalyx.api.RandomStream;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;

/** The contract of {@link StudyDesign}. */
final class StudyContract {
    /** Possible for a probability, a rate, a ratio or its logarithm. */
    private static final double VALUE = 0.3;

    private static final double OTHER_VALUE = 0.6;
    private static final int STUDIES = 20;

    private StudyContract() {}

    static void check(Trial trial) {
        Once<Study> study = new Once<>(() -> trial.plugin(StudyDesign.class).study(trial.arguments()));
        trial.check("its data and summaries are a fixed count of finite numbers", () -> shape(study.get()));
        trial.check(
                "its data depend on its parameters, and its likelihood and variance fit them",
                () -> informs(study.get()));
        trial.check(Repeats.CHECK, () -> Repeats.often(() -> simulate(study.get(), VALUE, 50, 1)));
    }

    private static void shape(Study study) {
        Stop.require(
                !study.parameters().isEmpty() && !study.arms().isEmpty(),
                "A study needs at least one parameter and one arm.");
        Set<List<Integer>> lengths = new HashSet<>();
        for (int size : new int[] {1, 20, 200}) {
            for (int seed = 0; seed < STUDIES; seed++) {
                double[] data = simulate(study, VALUE, size, seed);
                Stop.requireFinite(data, "Data");
                double[] summary = study.summarise(data, sizes(study, size));
                Stop.requireFinite(summary, "Summaries");
                lengths.add(List.of(data.length, summary.length));
                Stop.require(lengths.size() == 1, "The count of numbers changes from one simulated study to another.");
            }
        }
    }

    private static void informs(Study study) {
        int[] sizes = sizes(study, 200);
        boolean differ = false;
        double evidence = 0;
        for (int seed = 0; seed < STUDIES; seed++) {
            double[] data = simulate(study, VALUE, 200, seed);
            double[] other = simulate(study, OTHER_VALUE, 200, seed);
            differ |= !Arrays.equals(data, other);
            if (study instanceof Study.WithLikelihood known) {
                Study.Likelihood first = known.likelihood(values(study, VALUE));
                Study.Likelihood second = known.likelihood(values(study, OTHER_VALUE));
                evidence += first.log(data, sizes)
                        - second.log(data, sizes)
                        + second.log(other, sizes)
                        - first.log(other, sizes);
            }
        }
        Stop.require(differ, "The data are the same whether the parameters are %s or %s.", VALUE, OTHER_VALUE);
        Stop.require(
                !(study instanceof Study.WithLikelihood) || evidence > 0,
                "The likelihood does not favour the values from which the data were simulated.");
        if (study instanceof Study.NormalEstimate normal) {
            Stop.require(
                    Argument.Domain.POSITIVE.contains(normal.variance(sizes)),
                    "The variance of the estimate is %s.",
                    normal.variance(sizes));
        }
    }

    private static double[] simulate(Study study, double value, int size, int seed) {
        double[] values = values(study, value);
        int[] sizes = sizes(study, size);
        double[] data = study.simulate(values, sizes, RandomStream.seeded(seed));
        Stop.require(
                Arrays.equals(values, values(study, value)) && Arrays.equals(sizes, sizes(study, size)),
                "simulate changed an array that it was given.");
        return data;
    }

    private static double[] values(Study study, double value) {
        return study.parameters().stream().mapToDouble(name -> value).toArray();
    }

    private static int[] sizes(Study study, int size) {
        return study.arms().stream().mapToInt(name -> size).toArray();
    }
}
