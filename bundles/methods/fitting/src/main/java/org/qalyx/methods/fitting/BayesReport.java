package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Summary;

/** Ranks Bayesian fits by DIC, and gives what they predict with credible intervals. */
final class BayesReport {
    private static final int MOST_PREDICTED = 2000;

    /** The DIC of chains that have not converged means little. */
    private static final Comparator<BayesianFit> BEST_FIRST = Comparator.comparing(
                    (BayesianFit fit) -> fit.shown().warning().isPresent())
            .thenComparingDouble(fit -> fit.deviance().dic());

    private final Result result;
    private final List<Profile> profiles;
    private final Outlook outlook;
    private final Table ranking =
            new Table("ranking", "Bayesian fits, best first by DIC").column("Family", Table.Format.TEXT);
    private final Table predictions;

    BayesReport(Result result, List<Profile> profiles, Outlook outlook) {
        this.result = result;
        this.profiles = profiles;
        this.outlook = outlook;
        List.of("Mean deviance", "Effective coefficients", "DIC", "DIC above best")
                .forEach(heading -> ranking.column(heading, Table.Format.NUMBER));
        ranking.column("Note", Table.Format.TEXT);
        predictions = new Table("predictions", "Posterior survival, in " + outlook.unit());
        List.of("Family", "Patients", "Quantity").forEach(heading -> predictions.column(heading, Table.Format.TEXT));
        List.of("Mean", "2.5%", "97.5%").forEach(heading -> predictions.column(heading, Table.Format.NUMBER));
    }

    void describe(Map<String, BayesianFit> fits, Map<String, String> failures) {
        List<Map.Entry<String, BayesianFit>> ranked = fits.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(BEST_FIRST))
                .toList();
        result.put("unit", outlook.unit())
                .put("horizon", outlook.horizon())
                .put("landmarks", outlook.landmarks())
                .put("best", ranked.get(0).getKey())
                .add(ranking)
                .add(predictions);
        ranked.forEach(entry -> describe(
                entry.getKey(),
                entry.getValue(),
                ranked.get(0).getValue().deviance().dic()));
        failures.forEach((key, reason) -> {
            ranking.row(key, null, null, null, null, "failed");
            result.warn("There is no " + key + " fit. " + reason)
                    .at("fits", key)
                    .put("status", "failed")
                    .put("reason", reason);
        });
    }

    private void describe(String key, BayesianFit fit, double least) {
        List<String> doubts = new ArrayList<>(fit.ownDoubts());
        doubts.addAll(Doubts.about(fit.atMeans(), outlook.horizon()));
        doubts.forEach(doubt -> result.warn(key + ": " + doubt));
        boolean converged = fit.shown().warning().isEmpty();
        Deviance deviance = fit.deviance();
        ranking.row(
                key,
                deviance.mean(),
                deviance.effective(),
                deviance.dic(),
                deviance.dic() - least,
                !converged ? "NOT CONVERGED" : doubts.isEmpty() ? "" : "see warnings");
        Result own = new Result("Bayesian fit: " + key).put("status", converged ? "converged" : "unconverged");
        fit.into(own);
        result.at("fits")
                .put(
                        key,
                        own.put(
                                "predictions",
                                profiles.stream()
                                        .map(profile -> predict(key, fit, profile))
                                        .toList()));
    }

    private Result predict(String key, BayesianFit fit, Profile profile) {
        int size = fit.posterior().size();
        int count = Math.min(size, MOST_PREDICTED);
        List<Curve> curves = IntStream.range(0, count)
                .mapToObj(i -> fit.curve(fit.posterior().row((int) ((long) i * size / count)), profile.covariates()))
                .toList();
        BiFunction<String, ToDoubleFunction<Curve>, Result> summarise = (label, quantity) -> {
            double[] values = curves.stream().mapToDouble(quantity).toArray();
            Summary summary = Summary.of(values, count);
            boolean defined = Double.isFinite(summary.mean());
            Double mean = defined ? summary.mean() : null;
            Double lower = defined ? summary.lower() : null;
            Double upper = defined ? summary.upper() : null;
            predictions.row(key, profile.label(), label, mean, lower, upper);
            return new Result("").put("mean", mean).put("lower", lower).put("upper", upper);
        };
        return new Result("")
                .put("patients", profile.label())
                .put(
                        "restricted_mean",
                        summarise.apply(
                                "Mean to " + Wording.number(outlook.horizon()),
                                curve -> RestrictedMean.of(curve, outlook.horizon())))
                .put(
                        "survival",
                        Arrays.stream(outlook.landmarks())
                                .mapToObj(time -> summarise.apply(
                                        "Event-free at " + Wording.number(time),
                                        curve -> RestrictedMean.survival(curve, time)))
                                .toList());
    }
}
