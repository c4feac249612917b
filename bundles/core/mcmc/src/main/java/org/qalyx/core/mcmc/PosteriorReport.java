package org.qalyx.core.mcmc;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** Puts a posterior into words and tables. */
final class PosteriorReport {
    private static final int MOST_NAMED = 8;

    private PosteriorReport() {}

    static Result write(Posterior posterior, Result result) {
        Table table = new Table("posterior", "Posterior distribution").column("Quantity", Table.Format.TEXT);
        Stream.of("Mean", "SD", "2.5%", "Median", "97.5%", "MC error", "R-hat")
                .forEach(heading -> table.column(heading, Table.Format.NUMBER));
        table.column("Bulk ESS", Table.Format.COUNT).column("Tail ESS", Table.Format.COUNT);
        for (String name : posterior.names()) {
            Marginal each = posterior.marginal(name);
            each.into(result.at("posterior", name));
            table.row(
                    name,
                    each.mean(),
                    each.sd(),
                    each.lower(),
                    each.median(),
                    each.upper(),
                    each.error(),
                    posterior.chains() == 0 ? null : each.finiteRhat(),
                    Math.round(each.bulkSize()),
                    Math.round(each.tailSize()));
        }
        double rhat = highestRhat(posterior);
        result.at("sampling")
                .put("chains", posterior.chains())
                .put("draws", posterior.size())
                .put("max_rhat", Double.isFinite(rhat) ? rhat : null)
                .put("min_ess", leastSize(posterior))
                .put("converged", warning(posterior).isEmpty());
        return result.add(table)
                .say(
                        posterior.chains() == 0
                                ? "The posterior is described by " + posterior.size() + " exact, independent draws."
                                : "The posterior is described by " + posterior.size() + " draws from "
                                        + posterior.chains() + " Markov chains: " + state(posterior) + ".");
    }

    static Optional<String> warning(Posterior posterior) {
        if (posterior.chains() == 0) {
            return Optional.empty();
        }
        // One constant column may be meant, as a reference treatment's effect is. All of them cannot be.
        if (posterior.names().stream().allMatch(name -> posterior.marginal(name).sd() == 0)) {
            return Optional.of(
                    "DO NOT RELY ON THESE RESULTS: the Markov chains never moved. Check the priors against the data, or simplify the model.");
        }
        List<String> poor = posterior.names().stream()
                .filter(name -> !posterior.marginal(name).reliable())
                .toList();
        if (poor.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "DO NOT RELY ON THESE RESULTS: the Markov chains "
                        + (highestRhat(posterior) > Marginal.HIGHEST_RHAT ? "have not converged" : "are too short")
                        + " for "
                        + poor.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (poor.size() > MOST_NAMED ? " and " + (poor.size() - MOST_NAMED) + " more" : "") + ": "
                        + state(posterior)
                        + ", where R-hat should be at most " + Wording.number(Marginal.HIGHEST_RHAT)
                        + " and the size at least " + Marginal.LEAST_SIZE
                        + ". Raise 'warmup' and 'iterations'. If that does not help, the data say too little: give narrower priors, or simplify the model.");
    }

    private static String state(Posterior posterior) {
        return "the highest R-hat is " + Wording.number(Math.ceil(1000 * highestRhat(posterior)) / 1000)
                + " and the least effective sample size is " + (long) leastSize(posterior);
    }

    private static double highestRhat(Posterior posterior) {
        return posterior.names().stream()
                .map(posterior::marginal)
                .mapToDouble(Marginal::rhat)
                .max()
                .orElseThrow();
    }

    private static double leastSize(Posterior posterior) {
        return posterior.names().stream()
                .map(posterior::marginal)
                .mapToDouble(each -> Math.min(each.bulkSize(), each.tailSize()))
                .min()
                .orElseThrow();
    }
}
