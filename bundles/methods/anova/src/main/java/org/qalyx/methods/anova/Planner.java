package org.qalyx.methods.anova;

import java.util.stream.Stream;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.Sampler;
import org.qalyx.core.decision.Phrases;

/** Turns the arguments into a number of draws and patients. */
final class Planner {
    private static final int SMALLEST_BUDGET = 1000;
    private static final double PILOT_SHARE = 0.25;
    private static final String WAYS =
            "Write one of {draws: 1000, patients: 500}, {precision: 0.1} and {budget: 1000000}.";

    private final Arguments arguments;
    private final Model model;

    Planner(Arguments arguments, Model model) {
        this.arguments = arguments;
        this.model = model;
    }

    void check() {
        long ways =
                Stream.of("draws", "precision", "budget").filter(arguments::has).count();
        if (ways != 1 || (arguments.has("patients") && !arguments.has("draws"))) {
            throw arguments
                    .source()
                    .fault(
                            "The size of 'anova' must be given in exactly one way: by draws and patients, by a precision, or by a budget.",
                            WAYS);
        }
        if (arguments.has("draws")) {
            checkStated();
        } else if (arguments.has("precision")) {
            checkPrecision();
        } else {
            if (arguments.number("budget") < SMALLEST_BUDGET) {
                throw arguments.fault(
                        "budget",
                        "A budget of under 1,000 patients leaves no room for a pilot.",
                        "Give the patients of all draws together, such as 1000000.");
            }
            model.limits().require("anova_patients", arguments.number("budget"), arguments.setting("budget"));
        }
    }

    /** Runs the pilot, if one is needed, and describes it. */
    Split plan(Configured<Sampler> sampler, Result into) {
        if (arguments.has("draws")) {
            into.put("pilot", null);
            return stated();
        }
        boolean budgeted = arguments.has("budget");
        Pilot pilot = Pilot.run(
                model, sampler, budgeted ? PILOT_SHARE * arguments.number("budget") : Double.POSITIVE_INFINITY);
        Split split = budgeted ? forBudget(pilot, into) : forPrecision(pilot);
        into.at("pilot")
                .put("strategy", model.strategies().get(pilot.strategy()))
                .put("draws", Pilot.DRAWS)
                .put("patients", pilot.variances().patients())
                .put("total_patients", (long) pilot.spent())
                .put("between_variance", pilot.variances().between())
                .put("between_variance_se", pilot.variances().betweenError())
                .put("within_variance", pilot.variances().within())
                .put("variance_ratio", pilot.ratio())
                .put("conclusive", pilot.isClear());
        if (pilot.isClear()) {
            into.say(finding(pilot) + ", so the best split is " + split.inWords() + ".");
        }
        return split;
    }

    private Split forPrecision(Pilot pilot) {
        if (!pilot.isClear()) {
            throw arguments.fault(
                    "precision",
                    doubt(pilot)
                            + " No number of patients can be promised to reach a precision that is relative to it.",
                    "Check that the uncertain parameters bear on the difference between the strategies. Then give 'draws' and 'patients', or a 'budget', or raise the limit 'anova_pilot_patients' in config/limits.properties.");
        }
        Split split = Split.forPrecision(pilot.ratio(), arguments.number("precision"));
        split.requireWithin(
                model.limits(),
                arguments.setting("precision"),
                finding(pilot) + ". This precision then needs",
                "Give a larger 'precision' or a 'budget'");
        return split;
    }

    private Split forBudget(Pilot pilot, Result into) {
        Split split = Split.forBudget(pilot.ratio(), arguments.number("budget") - pilot.spent());
        split.requireWithin(
                model.limits(),
                arguments.setting("budget"),
                "The best split of this budget is",
                "Give a smaller budget");
        if (!pilot.isClear()) {
            into.warn(doubt(pilot) + " The split into " + split.inWords()
                    + " may not be the best. A larger budget allows a larger pilot.");
        }
        return split;
    }

    private void checkStated() {
        Split split = stated();
        if (split.draws() < Split.FEWEST_DRAWS) {
            throw arguments.fault(
                    "draws", "The analysis of variance needs at least 3 draws.", "Use several hundred or more.");
        }
        if (split.patients() < Split.FEWEST_PATIENTS) {
            throw arguments.fault(
                    "patients", "It takes at least 2 patients a draw to see how much patients vary.", WAYS);
        }
        split.requireWithin(model.limits(), arguments.setting("draws"), "This asks for", "Use fewer");
    }

    private void checkPrecision() {
        double precision = arguments.number("precision");
        if (precision >= 1) {
            throw arguments.fault(
                    "precision",
                    "The precision is a standard error as a share of the variance, so it must be below 1.",
                    "Write 0.1 for 10%.");
        }
        if (model.baseValues().names().isEmpty()) {
            throw arguments.fault(
                    "precision",
                    "No parameter is uncertain, so there is no variance between draws to estimate.",
                    "Give the uncertain parameters a distribution.");
        }
        Split.forPrecision(0, precision)
                .requireWithin(
                        model.limits(),
                        arguments.setting("precision"),
                        "This precision needs at least",
                        "Give a larger 'precision'");
    }

    private Split stated() {
        return new Split(
                arguments.number("draws"),
                arguments.has("patients")
                        ? arguments.number("patients")
                        : model.patients().orElseThrow());
    }

    private static String finding(Pilot pilot) {
        return "In a pilot of " + pilot.size().inWords() + ", the variance between patients was "
                + Phrases.rough(pilot.ratio()) + " times that due to the parameters";
    }

    private String doubt(Pilot pilot) {
        Variances found = pilot.variances();
        return "A pilot of " + pilot.size().inWords()
                + " could not tell the variance due to the parameters from zero: for the net benefit of "
                + model.strategies().get(pilot.strategy()) + " less that of "
                + model.strategies().get(0) + " it was " + Phrases.number(found.between())
                + " (standard error " + Phrases.rough(found.betweenError()) + "), against "
                + Phrases.number(found.within()) + " between patients.";
    }
}
