package org.qalyx.methods.bayesian.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Wording;
import org.qalyx.methods.bayesian.HeterogeneityPrior;
import org.qalyx.methods.bayesian.NormalPrior;
import org.qalyx.methods.bayesian.Priors;

/** The priors of a network. A fixed-effect model has none for tau, and only binomial data use that of the baselines. */
record NetworkPriors(
        NormalPrior effect, @Nullable HeterogeneityPrior heterogeneity, NormalPrior baseline, double unit) {
    private static final double BASELINE_SD = 100;

    static List<Argument> arguments(boolean random) {
        List<Argument> arguments = new ArrayList<>(Priors.ARGUMENTS);
        arguments.removeIf(argument -> !random && !argument.name().startsWith("prior_"));
        arguments.add(Argument.number(
                        "baseline_mean",
                        "The mean of the normal prior for each study's baseline log odds; 0 by default.")
                .optional());
        arguments.add(Argument.positive("baseline_sd", "The SD of that prior; 100 by default.")
                .optional());
        return arguments;
    }

    static NetworkPriors of(Arguments arguments, Network network, boolean random) {
        for (String name : List.of("baseline_mean", "baseline_sd")) {
            if (arguments.has(name) && !network.binomial()) {
                throw arguments.fault(
                        name,
                        "'" + name + "' is a prior for log odds, but these studies do not count events.",
                        "Remove it.");
            }
        }
        Priors priors = Priors.of(arguments, network.unit());
        return new NetworkPriors(
                priors.effect(),
                random ? priors.heterogeneity() : null,
                new NormalPrior(
                        Priors.stated(arguments, "baseline_mean", 0),
                        Priors.stated(arguments, "baseline_sd", BASELINE_SD)),
                priors.unit());
    }

    String description(Network network) {
        return "Priors: each effect against " + network.treatments.get(0) + " is " + effect.description()
                + (heterogeneity == null ? "" : "; " + heterogeneity.description())
                + (network.binomial() ? "; each study's baseline log odds is " + baseline.description() : "") + "."
                + (unit == 1
                        ? ""
                        : " To suit the size of the effects, any prior left at its default is scaled by "
                                + Wording.number(unit) + ".");
    }
}
