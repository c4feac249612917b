package org.qalyx.methods.anova;

import java.util.List;
import java.util.OptionalDouble;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.decision.Phrases;

/** Writes the split of each strategy's incremental net benefit into a result. */
final class VarianceReport {
    /** How far a standard error may pass what was planned or assumed before that is worth a remark. */
    private static final double SLACK = 1.25;
    /** The coefficient of variation for which a better split is suggested. */
    private static final double ADVISED = 0.1;

    private final Increments increments;
    private final List<String> names;
    private final double threshold;
    private final Phrases phrases;

    VarianceReport(Increments increments) {
        this.increments = increments;
        names = increments.strategies();
        threshold = increments.decision().requireThreshold();
        phrases = new Phrases(increments.decision());
    }

    void describe(Result into, OptionalDouble wanted) {
        Table table = new Table("variances", phrases.inCurrency("Net benefit less that of " + names.get(0)))
                .column("Strategy", Table.Format.TEXT)
                .column("Mean", Table.Format.MONEY)
                .column("SE", Table.Format.MONEY)
                .column("Variance: parameters", Table.Format.NUMBER)
                .column("Its SE", Table.Format.NUMBER)
                .column("Variance: patients", Table.Format.NUMBER)
                .column("Noise in a draw", Table.Format.NUMBER);
        putValues(1, into);
        boolean leading = true;
        for (int strategy = 1; strategy < names.size(); strategy++) {
            Variances found = increments.netBenefit(strategy, threshold);
            putValues(strategy, into.at("differences", names.get(strategy)));
            table.row(
                    names.get(strategy),
                    found.mean(),
                    found.meanError(),
                    found.between(),
                    found.betweenError(),
                    found.within(),
                    found.noise());
            if (found.isConstant()) {
                into.say("The " + subject(strategy) + " is " + phrases.money(found.mean())
                        + " for every patient in every draw.");
                continue;
            }
            if (!found.exceedsZeroBy(2)) {
                into.warn(doubt(strategy, found));
            } else if (leading) {
                sayFindings(strategy, found, wanted, into);
            }
            leading = false;
        }
        into.add(table);
    }

    private void putValues(int strategy, Result into) {
        Variances found = increments.netBenefit(strategy, threshold);
        boolean positive = found.between() > 0;
        into.put("mean", found.mean())
                .put("mean_se", found.meanError())
                .put("between_variance", found.between())
                .put("between_variance_se", found.betweenError())
                .put("between_variance_robust_se", found.betweenError(increments.kurtosis(strategy, threshold)))
                .put("within_variance", found.within())
                .put("within_variance_se", found.withinError())
                .put("naive_variance", found.observed())
                .put("variance_ratio", positive ? Double.valueOf(found.ratio()) : null)
                .put("precision", positive ? Double.valueOf(found.precision()) : null);
    }

    private void sayFindings(int strategy, Variances found, OptionalDouble wanted, Result into) {
        into.say("At " + phrases.price(threshold) + ", the " + subject(strategy) + " averages "
                + phrases.money(found.mean()) + " (standard error " + Phrases.rough(found.meanError())
                + "). The parameters give it a standard deviation of " + phrases.money(Math.sqrt(found.between()))
                + "; chance among patients made up " + Phrases.percent(found.noise() / found.observed())
                + " of the variance between draws, and is removed.");
        double aim = wanted.orElse(Math.min(ADVISED, found.precision()));
        String achieved = "The variance due to the parameters has a standard error of "
                + Phrases.percent(found.precision()) + " of its size.";
        Split best = Split.forPrecision(found.ratio(), aim);
        double used = (double) found.draws() * found.patients();
        if (wanted.isPresent() && found.precision() > SLACK * aim) {
            into.warn(achieved + " The pilot misjudged the size needed for " + Phrases.percent(aim) + ": use "
                    + best.inWords() + ".");
        } else if (wanted.isEmpty() && (found.precision() > SLACK * aim || used > 2 * best.total())) {
            into.say(achieved + " The cheapest way to " + Phrases.percent(aim) + " is " + best.inWords() + ".");
        } else {
            into.say(achieved);
        }
        Split plain = Split.standard(found.ratio(), found.precision());
        into.at("plain_psa_needs").put("draws", plain.draws()).put("patients", plain.patients());
        double robust = found.betweenError(increments.kurtosis(strategy, threshold));
        if (robust > SLACK * found.betweenError()) {
            into.warn("The " + subject(strategy)
                    + " has longer tails than a normal distribution. Allowing for that, the standard error of its variance is "
                    + Phrases.percent(robust / found.between()) + ", not " + Phrases.percent(found.precision())
                    + ". Use more draws, and prefer the hybrid estimates to the normal ones.");
        }
    }

    private String doubt(int strategy, Variances found) {
        return "The variance that the parameters give the " + subject(strategy)
                + (found.between() < 0 ? " is estimated as negative: " : " cannot be told from zero: ")
                + Phrases.number(found.between()) + ", with a standard error of " + Phrases.rough(found.betweenError())
                + ". The probabilities and the EVPI are unreliable if the choice between them is close. Use more "
                + (found.noise() > found.observed() / 2 ? "patients" : "draws")
                + ", or let 'precision' choose the size.";
    }

    private String subject(int strategy) {
        return "net benefit of " + names.get(strategy) + " less that of " + names.get(0);
    }
}
