package org.qalyx.methods.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.survival.Curve;
import org.qalyx.core.numerics.Normal;
import org.qalyx.core.numerics.Portable;

/** Ranks fits, and describes each for programs and the best for people. */
final class FitReport {
    private static final int MOST_DETAILED = 3;
    private static final double Z = Normal.quantile(0.975);

    private final Result result;
    private final List<Profile> profiles;
    private final Outlook outlook;
    private final Table ranking = new Table("ranking", "Fits, best first by AIC");
    private final Table predictions;

    FitReport(Result result, List<Profile> profiles, Outlook outlook) {
        this.result = result;
        this.profiles = profiles;
        this.outlook = outlook;
        ranking.column("Family", Table.Format.TEXT).column("Coefficients", Table.Format.COUNT);
        List.of("Log-likelihood", "AIC", "AIC above best", "BIC")
                .forEach(heading -> ranking.column(heading, Table.Format.NUMBER));
        ranking.column("AIC weight", Table.Format.PROBABILITY).column("Note", Table.Format.TEXT);
        predictions = new Table("predictions", "Survival, in " + outlook.unit())
                .column("Family", Table.Format.TEXT)
                .column("Patients", Table.Format.TEXT)
                .column("Median", Table.Format.NUMBER)
                .column("Mean to " + Wording.number(outlook.horizon()), Table.Format.NUMBER);
        for (double landmark : outlook.landmarks()) {
            predictions.column("Event-free at " + Wording.number(landmark), Table.Format.PROBABILITY);
        }
    }

    void describe(Map<String, ParametricFit> fits, Map<String, String> failures) {
        List<Map.Entry<String, ParametricFit>> ranked = fits.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().aic()))
                .toList();
        double least = ranked.get(0).getValue().aic();
        double total = ranked.stream()
                .map(entry -> Portable.exp((least - entry.getValue().aic()) / 2))
                .reduce(0.0, Double::sum);
        result.put("unit", outlook.unit())
                .put("horizon", outlook.horizon())
                .put("landmarks", outlook.landmarks())
                .put("best", ranked.get(0).getKey())
                .add(ranking)
                .add(predictions);
        for (int rank = 0; rank < ranked.size(); rank++) {
            String key = ranked.get(rank).getKey();
            ParametricFit fit = ranked.get(rank).getValue();
            summarise(key, fit, least, total);
            Table coefficients = coefficients(key, fit);
            result.add(rank < MOST_DETAILED ? coefficients : coefficients.asDetail());
            result.at("fits", key)
                    .put(
                            "predictions",
                            profiles.stream()
                                    .map(profile -> predict(key, fit, profile))
                                    .toList())
                    .put(
                            "model_block",
                            ModelBlock.of(key, fit, profiles, outlook.unit())
                                    .map(ModelBlock::yaml)
                                    .orElse(null));
        }
        failures.forEach((key, reason) -> {
            ranking.row(key, null, null, null, null, null, null, "failed");
            result.warn("There is no " + key + " fit. " + reason)
                    .at("fits", key)
                    .put("status", "failed")
                    .put("reason", reason);
        });
        ModelBlock.of(ranked.get(0).getKey(), ranked.get(0).getValue(), profiles, outlook.unit())
                .ifPresent(block -> {
                    result.add(lines("parameters", ranked.get(0).getKey(), block.parameters()));
                    result.add(lines("curves", ranked.get(0).getKey(), block.curves()));
                });
    }

    private void summarise(String key, ParametricFit fit, double least, double total) {
        List<String> doubts = Doubts.about(fit, outlook.horizon());
        doubts.forEach(doubt -> result.warn(key.equals(fit.family()) ? doubt : key + ": " + doubt));
        boolean regular = fit.estimate().held().isEmpty();
        double weight = Portable.exp((least - fit.aic()) / 2) / total;
        double loglik = fit.estimate().logLikelihood();
        ranking.row(
                key,
                fit.layout().size(),
                loglik,
                fit.aic(),
                fit.aic() - least,
                fit.bic(),
                weight,
                !regular ? "on a boundary" : doubts.isEmpty() ? "" : "see warnings");
        result.at("fits", key)
                .put("family", fit.family())
                .put("status", regular ? "converged" : "boundary")
                .put("loglik", loglik)
                .put("aic", fit.aic())
                .put("bic", fit.bic())
                .put("aic_weight", weight);
    }

    private Table coefficients(String key, ParametricFit fit) {
        Table table = new Table("coefficients_" + key.replace('-', '_'), "Coefficients: " + key)
                .column("Name", Table.Format.TEXT);
        List.of("Estimate", "Standard error", "Lower 95%", "Upper 95%")
                .forEach(heading -> table.column(heading, Table.Format.NUMBER));
        Result into = result.at("fits", key);
        for (int i = 0; i < fit.layout().size(); i++) {
            Layout.Entry entry = fit.layout().entries().get(i);
            double working = fit.estimate().values()[i];
            double spread = fit.estimate().held().contains(i)
                    ? Double.NaN
                    : fit.estimate().standardError(i);
            double natural = entry.scale().natural(working);
            double slope = switch (entry.scale()) {
                case PLAIN -> 1;
                case LOG -> natural;
                case LOGIT -> natural * (1 - natural);
            };
            Double lower = finite(entry.scale().natural(working - Z * spread));
            Double upper = finite(entry.scale().natural(working + Z * spread));
            table.row(entry.name(), finite(natural), finite(slope * spread), lower, upper);
            into.at("estimates").put(entry.name(), finite(natural));
            into.at("standard_errors").put(entry.name(), finite(slope * spread));
            into.at("intervals", entry.name()).put("lower", lower).put("upper", upper);
            into.at("working").put(entry.component(), working);
        }
        into.put("covariance", fit.estimate().covariance());
        return table;
    }

    private Result predict(String key, ParametricFit fit, Profile profile) {
        Curve curve = fit.curve(fit.estimate().values(), profile.covariates());
        Double median = finite(curve.timeAt(Portable.log(2)));
        Double mean = finite(RestrictedMean.of(curve, outlook.horizon()));
        List<@Nullable Object> survival = new ArrayList<>();
        for (double landmark : outlook.landmarks()) {
            survival.add(finite(RestrictedMean.survival(curve, landmark)));
        }
        List<@Nullable Object> row = new ArrayList<>(List.of(key, profile.label()));
        row.add(median);
        row.add(mean);
        row.addAll(survival);
        predictions.row(row.toArray());
        return new Result("")
                .put("patients", profile.label())
                .put("median", median)
                .put("restricted_mean", mean)
                .put("survival", survival);
    }

    private static Table lines(String section, String key, List<String> lines) {
        Table table = new Table("paste_" + section, "")
                .column("Paste under '" + section + ":' to use " + key, Table.Format.TEXT);
        lines.forEach(table::row);
        return table;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
