package org.qalyx.methods.evsi.designs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Variates;

/** The mean of one group, or the difference between the means of two, with known spread between patients. */
@Component(property = "name=normal")
public final class NormalDesign implements StudyDesign {
    private static final Signature SIGNATURE = Signature.of(
            "Measures a mean, or the difference between the means of two arms.",
            Naming.parameter("parameter", "the mean or the difference"),
            Argument.positive("sd", "The standard deviation between patients, in a study of one group.")
                    .optional(),
            Argument.of(
                            Argument.Kind.NAMED_NUMBERS,
                            "sd_by_arm",
                            "The standard deviation between patients in each of two arms.")
                    .within(Argument.Domain.POSITIVE)
                    .optional());

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Study study(Arguments arguments) {
        List<String> parameter = List.of(arguments.text("parameter"));
        if (Naming.oneOf(arguments, "sd", "sd_by_arm").equals("sd")) {
            return new Mean(parameter, List.of("all"), List.of(arguments.number("sd")));
        }
        Map<String, Double> arms = arguments.namedNumbers("sd_by_arm");
        if (arms.size() != 2) {
            throw arguments.fault(
                    "sd_by_arm",
                    "A difference between means needs two arms.",
                    "Write it as {new: 1.5, old: 1}, or use 'sd' for one group.");
        }
        return new Mean(parameter, List.copyOf(arms.keySet()), List.copyOf(arms.values()));
    }

    private record Mean(List<String> parameters, List<String> arms, List<Double> sds)
            implements Study.WithLikelihood, Study.Conjugate, Study.NormalEstimate {
        @Override
        public double variance(int[] sizes) {
            double variance = 0;
            for (int arm = 0; arm < sizes.length; arm++) {
                variance += sds.get(arm) * sds.get(arm) / sizes[arm];
            }
            return variance;
        }

        @Override
        public double[] simulate(double[] values, int[] sizes, RandomStream random) {
            return new double[] {values[0] + Math.sqrt(variance(sizes)) * Normal.quantile(random.nextDouble())};
        }

        @Override
        public Study.Likelihood likelihood(double[] values) {
            double mean = values[0];
            return (data, sizes) -> -0.5 * (data[0] - mean) * (data[0] - mean) / variance(sizes);
        }

        @Override
        public Optional<Study.Posterior> posterior(List<Univariate> priors) {
            if (!Shapes.isNormal(priors.get(0))) {
                return Optional.empty();
            }
            double mean = priors.get(0).mean();
            double sd = priors.get(0).sd();
            return Optional.of((data, sizes, random) -> {
                double noise = variance(sizes);
                double weight = sd * sd / (sd * sd + noise);
                return new double[] {
                    mean + weight * (data[0] - mean) + Math.sqrt(weight * noise) * Variates.normal(random)
                };
            });
        }
    }
}
