package org.qalyx.methods.fitting;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.survival.NonParametricFamily;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.core.mcmc.LogDensity;
import org.qalyx.core.mcmc.Mcmc;
import org.qalyx.core.mcmc.Metropolis;
import org.qalyx.core.mcmc.Mode;
import org.qalyx.core.mcmc.Posterior;

/** Makes Bayesian fits to one sample. */
final class PosteriorSampler {
    private final Sample sample;
    private final Arguments arguments;
    private final Context context;
    private final Mcmc mcmc;

    PosteriorSampler(Sample sample, Arguments arguments, Context context) {
        this.sample = sample;
        this.arguments = arguments;
        this.context = context;
        mcmc = Mcmc.of(arguments, context.limits());
        context.limits()
                .require(
                        "mcmc_patient_steps",
                        mcmc.chains()
                                * ((double) mcmc.warmup() + mcmc.iterations())
                                * sample.patients().data().size(),
                        mcmc.at());
    }

    BayesianFit fit(Configured<SurvivalFamily> family) {
        Setting at = arguments.setting("family");
        if (family.plugin() instanceof NonParametricFamily) {
            throw at.fault(
                    "'" + family.name() + "' has no coefficients to give priors to.",
                    "Choose a parametric family, or do not ask for a Bayesian fit.");
        }
        Layout layout = new Layout(family, sample, arguments.flag("cure"), at);
        Likelihood likelihood = new Likelihood(layout, sample);
        List<double[]> starts = Starts.offered(likelihood);
        if (starts.isEmpty()) {
            starts = Starts.guessed(likelihood);
        }
        if (starts.isEmpty()) {
            throw at.fault(
                    "No values of the coefficients of '" + family.name()
                            + "' were found that could have given these data.",
                    "Choose another family.");
        }
        Priors priors = new Priors(likelihood, starts.get(0), arguments);
        LogDensity density = point -> sample.meanWeight() * likelihood.at(point) + priors.at(point);
        Mode mode = starts.stream()
                .filter(start -> Double.isFinite(density.at(start)))
                .map(start -> Mode.of(density, start))
                .max(Comparator.comparingDouble(Mode::value))
                .orElseThrow(() -> arguments.fault(
                        "priors",
                        "The priors rule out every curve that is near the data.",
                        "Check their scale and unit of time, or widen them."));
        List<String> names =
                layout.entries().stream().map(Layout.Entry::component).toList();
        // No coefficient's name has a space, so this one is free.
        String logLikelihood = "log likelihood";
        Posterior draws = mcmc.run(
                context,
                context.random().fork(family.name()),
                Stream.concat(names.stream(), Stream.of(logLikelihood)).toList(),
                Metropolis.around(mode, density, (point, logDensity, into) -> {
                    System.arraycopy(Estimate.original(point, likelihood), 0, into, 0, point.length);
                    into[point.length] = logDensity - priors.at(point);
                }));
        Posterior posterior = draws.select(names);
        Estimate means = moments(posterior, likelihood);
        return new BayesianFit(
                new ParametricFit(family.name(), layout, sample, means),
                posterior,
                priors,
                Deviance.of(draws.column(logLikelihood), means.logLikelihood()));
    }

    private Estimate moments(Posterior posterior, Likelihood likelihood) {
        double[] means = posterior.names().stream().mapToDouble(posterior::mean).toArray();
        double[][] covariance = new double[means.length][means.length];
        for (int draw = 0; draw < posterior.size(); draw++) {
            double[] gap = Vectors.plus(posterior.row(draw), -1, means);
            for (int i = 0; i < gap.length; i++) {
                Vectors.addTo(covariance[i], gap[i] / (posterior.size() - 1), gap);
            }
        }
        Layout layout = likelihood.layout();
        double[] standardised = means.clone();
        for (int j = 0; j < sample.centres().length; j++) {
            standardised[layout.shared() + j] *= sample.spreads()[j];
            standardised[layout.location()] += means[layout.shared() + j] * sample.centres()[j];
        }
        return new Estimate(means, covariance, sample.meanWeight() * likelihood.at(standardised), List.of());
    }
}
