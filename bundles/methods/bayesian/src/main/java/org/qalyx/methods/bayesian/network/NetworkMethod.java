package org.qalyx.methods.bayesian.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;
import org.qalyx.core.mcmc.Mcmc;
import org.qalyx.core.mcmc.Posterior;

/** Bayesian network meta-analysis that assumes consistency, with fixed or random effects. */
abstract class NetworkMethod implements SynthesisMethod {
    static final String TAU = "tau";
    private static final int WARMUP = 1000;
    private static final int ITERATIONS = 10_000;

    private final boolean randomEffects;

    NetworkMethod(boolean randomEffects) {
        this.randomEffects = randomEffects;
    }

    @Override
    public Signature signature() {
        List<Argument> arguments = new ArrayList<>();
        arguments.add(Argument.choice(
                        "better",
                        "Whether a higher or a lower effect is better; treatments are ranked only if this is given.",
                        "higher",
                        "lower")
                .optional());
        arguments.addAll(NetworkPriors.arguments(randomEffects));
        arguments.addAll(Mcmc.arguments(WARMUP, ITERATIONS));
        return new Signature(
                "Bayesian network meta-analysis with " + (randomEffects ? "random" : "fixed") + " effects.", arguments);
    }

    @Override
    public Set<Studies.Layout> layouts() {
        return EnumSet.of(Studies.Layout.BINARY_ARMS, Studies.Layout.CONTINUOUS_ARMS, Studies.Layout.CONTRASTS);
    }

    @Override
    public Synthesis synthesize(Studies studies, Arguments arguments, Context context, Result report) {
        context.limits().require("network_treatments", studies.treatments().size(), arguments.source());
        Network network = new Network(studies);
        NetworkPriors priors = NetworkPriors.of(arguments, network, randomEffects);
        Mcmc mcmc = Mcmc.of(arguments, context.limits());
        context.limits()
                .require(
                        "network_arm_steps",
                        (double) network.arms() * mcmc.chains() * ((double) mcmc.warmup() + mcmc.iterations()),
                        mcmc.at());
        List<String> names = new ArrayList<>();
        network.treatments.stream().skip(1).forEach(name -> names.add(name + " vs " + network.treatments.get(0)));
        if (randomEffects) {
            names.add(TAU);
        }
        names.add("residual_deviance");

        // Keys from the chains' own streams fix the order of the sums, whichever thread starts first.
        Map<Long, ModelFit> fits = new ConcurrentSkipListMap<>();
        Posterior posterior = mcmc.run(context, context.random().fork("network"), names, random -> {
            NetworkChain chain = new NetworkChain(network, priors, random);
            fits.put(random.fork("order").nextLong(), chain.fit());
            return chain;
        });
        double[][] effects = new double[network.treatments.size()][];
        Arrays.setAll(effects, t -> t == 0 ? new double[posterior.size()] : posterior.column(names.get(t - 1)));

        report.say(priors.description(network))
                .put("priors", priors.description(network))
                .put("reference", network.treatments.get(0));
        posterior.into(report);
        fits.values().stream().reduce(ModelFit::merge).orElseThrow().into(report, randomEffects);
        PriorChecks.warn(network, priors, posterior, report);
        League.into(report, network, effects, studies.scale());
        if (arguments.has("better")) {
            Rankings.into(
                    report,
                    network.treatments,
                    effects,
                    arguments.text("better").equals("higher"),
                    studies.scale());
        } else {
            report.say("Treatments are not ranked. To rank them, set 'better' to higher or lower.");
        }
        return NetworkSynthesis.of(
                network.treatments,
                effects,
                randomEffects ? posterior.column(TAU) : null,
                context.random().fork("new study"));
    }
}
