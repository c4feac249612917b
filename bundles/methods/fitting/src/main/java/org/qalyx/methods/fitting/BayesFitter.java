package org.qalyx.methods.fitting;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.survival.SurvivalFit;
import org.qalyx.api.survival.SurvivalFitter;
import org.qalyx.core.mcmc.Mcmc;

/** Draws the coefficients of any parametric family from their posterior. */
@Component(property = "name=bayes")
public final class BayesFitter implements SurvivalFitter {
    /** Describes what a Bayesian fit takes beyond one by maximum likelihood. */
    static List<Argument> arguments() {
        return Stream.concat(Stream.of(Prior.ARGUMENT), Mcmc.arguments(1000, 5000).stream())
                .toList();
    }

    @Override
    public Signature signature() {
        return new Signature(
                "Fits a survival family by Markov chain Monte Carlo, with stated or vague priors.",
                Stream.concat(new MaximumLikelihood().signature().arguments().stream(), arguments().stream())
                        .toList());
    }

    @Override
    public SurvivalFit fit(Arguments arguments, Configured<SurvivalFamily> family, Context context, Result report) {
        Arguments data = arguments.group("data");
        Patients patients = Patients.read(data.table("file"), data);
        Sample sample = Sample.of(patients, new Design(patients, arguments));
        BayesianFit fit = new PosteriorSampler(sample, arguments, context).fit(family);
        fit.into(report);
        return fit;
    }
}
