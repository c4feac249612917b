package org.qalyx.methods.synthesis;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Argument;
import org.qalyx.api.synthesis.SynthesisMethod;

/** The arguments that the command and the distribution share. */
final class Inputs {
    /** The arguments that name the columns with the studies' results. */
    static final List<Argument> RESULTS = List.of(
            column("effect", "each study's effect"),
            column("variance", "the effect's variance"),
            column("se", "the effect's standard error"),
            column("lower", "the effect's lower confidence limit"),
            column("upper", "the effect's upper confidence limit"),
            column("events", "patients with an event"),
            column("n", "patients"),
            column("non_events", "patients without an event, in place of n"),
            column("mean", "the mean outcome"),
            column("sd", "the outcome's standard deviation between patients"),
            column("control_events", "controls with an event"),
            column("control_n", "controls"),
            column("control_non_events", "controls without an event, in place of control_n"),
            column("control_mean", "the controls' mean outcome"),
            column("control_sd", "the controls' standard deviation"),
            column("baseline", "the treatment that a contrast in a network is against"),
            column(
                    "baseline_variance",
                    "the variance of the baseline arm, for contrasts from trials of three arms or more"));

    private Inputs() {}

    static List<Argument> arguments() {
        List<Argument> all = new ArrayList<>();
        all.add(Argument.of(
                Argument.Kind.TABLE,
                "data",
                "a table with a row for each study, or for each arm or contrast of a network"));
        all.add(Argument.of(
                        Argument.Kind.PLUGIN,
                        "method",
                        "how to pool, by name or as {method: NAME, ...} with its own arguments")
                .providing(SynthesisMethod.class)
                .orElse("reml"));
        all.add(Argument.choice("measure", "what the effects measure", Measure.names())
                .optional());
        all.add(column("study", "the studies' names; by default 'study', if there is one"));
        all.addAll(RESULTS);
        all.add(Argument.number("level", "the confidence level of lower and upper")
                .within(Argument.Domain.PROBABILITY)
                .orElse(0.95));
        all.add(Argument.of(
                        Argument.Kind.TEXTS, "covariates", "columns for a meta-regression; a text column is a factor")
                .optional());
        all.add(column("treatment", "each row's treatment, which makes the table a network"));
        all.add(Argument.of(
                        Argument.Kind.TEXT,
                        "reference",
                        "the treatment that a network's effects are against; by default the first")
                .optional());
        all.addAll(CountEffects.ARGUMENTS);
        return all;
    }

    private static Argument column(String name, String content) {
        return Argument.of(Argument.Kind.TEXT, name, "the column with " + content)
                .optional();
    }
}
