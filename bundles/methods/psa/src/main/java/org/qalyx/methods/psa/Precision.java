package org.qalyx.methods.psa;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Comparison;
import org.qalyx.core.decision.Estimate;
import org.qalyx.core.decision.Phrases;

/**
 * The wanted Monte Carlo error of the incremental net benefit, and the rounds that reach it. Each round starts afresh,
 * since a sampler may plan its draws by their number; the result is that of asking for the last round's draws.
 *
 * @param amount money, or if {@code relative} a share of the incremental net benefit
 */
record Precision(double amount, boolean relative, int mostDraws, Setting source) {
    private static final int USUAL_MOST_DRAWS = 1_000_000;
    private static final int FEWEST_DRAWS = 100;
    private static final int MOST_GROWTH = 16;
    private static final Pattern AMOUNT = Pattern.compile("((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?) *+(%?)");

    /** Reads and checks {@code precision} and {@code max_draws}. */
    static Optional<Precision> of(Arguments arguments, Model model) {
        if (!arguments.has("precision")) {
            if (arguments.has("max_draws")) {
                throw arguments.fault(
                        "max_draws",
                        "'max_draws' has no use without 'precision'.",
                        "Add it, as in 'precision: 1%', or give the number as 'draws'.");
            }
            return Optional.empty();
        }
        Setting source = arguments.setting("precision");
        Matcher written = AMOUNT.matcher(source.text().strip());
        double number = written.matches() ? Double.parseDouble(written.group(1)) : 0;
        if (!(number > 0 && Double.isFinite(number))) {
            throw source.fault(
                    "The precision must be a positive number or percentage.",
                    "Write 'precision: 10' for a Monte Carlo error of 10 in the incremental net benefit, or 'precision: 1%' for 1% of it.");
        }
        model.decision().requireThreshold();
        if (model.strategies().size() < 2) {
            throw source.fault(
                    "With one strategy there is no incremental net benefit to make precise.",
                    "Add a comparator, or use 'draws' alone.");
        }
        if (arguments.number("draws") < FEWEST_DRAWS) {
            throw arguments.fault(
                    "draws",
                    "So few draws cannot show whether the precision is reached.",
                    "Start with " + FEWEST_DRAWS + " or more.");
        }
        boolean relative = !written.group(2).isEmpty();
        return Optional.of(
                new Precision(relative ? number / 100 : number, relative, mostDraws(arguments, model), source));
    }

    private static int mostDraws(Arguments arguments, Model model) {
        if (!arguments.has("max_draws")) {
            return (int) Math.max(
                    arguments.integer("draws"),
                    Math.min(USUAL_MOST_DRAWS, model.limits().get("draws")));
        }
        model.limits().require("draws", arguments.number("max_draws"), arguments.setting("max_draws"));
        if (arguments.number("max_draws") < arguments.number("draws")) {
            throw arguments.fault(
                    "max_draws",
                    "'max_draws' is below the " + Phrases.number(arguments.number("draws"))
                            + " draws of the first round.",
                    "Raise it, or lower 'draws'.");
        }
        return arguments.integer("max_draws");
    }

    Simulation reach(int firstDraws, IntFunction<Simulation> simulate) {
        int draws = firstDraws;
        while (true) {
            Simulation simulation = simulate.apply(draws);
            Estimate lead =
                    Lead.of(Comparison.ofMeans(simulation)).orElseThrow().in(simulation);
            // An error is itself an estimate. Adding its own standard error makes a stop by luck rarer.
            double cautious =
                    error(lead) * (1 + 1 / Math.sqrt(2.0 * (simulation.draws().replicates() - 1)));
            if (cautious <= target(lead) || draws >= mostDraws) {
                return simulation;
            }
            // Errors seldom fall faster than 1 / draws, so this skips only rounds that would fail.
            double growth = Math.max(1.5, Math.min(MOST_GROWTH, cautious / target(lead)));
            long powerOfTwo = 2 * Long.highestOneBit((long) (draws * growth) - 1);
            draws = (int) Math.min(mostDraws, powerOfTwo);
        }
    }

    void describe(Simulation simulation, Lead lead, Result into) {
        Estimate estimate = lead.in(simulation);
        double error = error(estimate);
        double target = target(estimate);
        into.at("precision").put("target", target).put("se", error).put("reached", error <= target);
        Phrases phrases = new Phrases(simulation.decision());
        String finding = "after " + Phrases.number(simulation.draws().count())
                + " draws, the net benefit of " + lead.label(simulation) + " is " + phrases.money(estimate.value())
                + " with a Monte Carlo error of " + phrases.money(error) + ", where " + phrases.money(target)
                + " was wanted.";
        if (error <= target) {
            into.say("The precision was reached: " + finding);
        } else if (relative && Math.abs(estimate.value()) < 2 * error) {
            into.warn(
                    "The precision was not reached: " + finding
                            + " That net benefit cannot be told from zero, so give 'precision' as an amount, not a percentage.");
        } else {
            into.warn("The precision was not reached: " + finding + " Raise 'max_draws', or ask for less precision.");
        }
    }

    private double target(Estimate lead) {
        return relative ? Math.min(Double.MAX_VALUE, amount * Math.abs(lead.value())) : amount;
    }

    private double error(Estimate lead) {
        return lead.error()
                .orElseThrow(() -> source.fault(
                        "The sampler has one replicate, so it gives no Monte Carlo error to compare with the precision.",
                        "Give the sampler more replicates, or use 'draws' alone."));
    }
}
