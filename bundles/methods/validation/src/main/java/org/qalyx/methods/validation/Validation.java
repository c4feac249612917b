package org.qalyx.methods.validation;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Domain;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.result.Result;

/** Compares survival and occupancy in the model with figures from outside it. */
@Component(service = Analysis.class, property = "name=validation")
public final class Validation implements Analysis {
    private static final Signature SIGNATURE = Signature.of(
            "Compares survival or occupancy at given times with outside targets.",
            Argument.of(Kind.NAMED_GROUPS, "targets", "The outside figures, by name.")
                    .containing(
                            Argument.of(Kind.TEXTS, "not_in", "For survival: the states that a survivor is not in.")
                                    .optional(),
                            Argument.of(Kind.TEXTS, "in", "For occupancy: the states that count.")
                                    .optional(),
                            Argument.of(
                                            Kind.TEXT,
                                            "strategy",
                                            "The strategy that the figure describes; needed if there are several.")
                                    .optional(),
                            Argument.of(
                                            Kind.TEXT,
                                            "subgroup",
                                            "The subgroup that the figure describes; by default everyone.")
                                    .optional(),
                            Argument.number("time", "When, since the model's start.")
                                    .within(Domain.NON_NEGATIVE)
                                    .optional(),
                            Argument.number("value", "The share that was observed.")
                                    .within(Domain.PROBABILITY)
                                    .optional(),
                            Argument.positive("se", "Its standard error.").optional(),
                            Argument.of(Kind.NUMBERS, "ci", "Its 95% confidence interval.")
                                    .within(Domain.PROBABILITY)
                                    .optional(),
                            Argument.positive("n", "The number of people of whom it is a share.")
                                    .optional(),
                            Argument.of(
                                            Kind.TABLE,
                                            "data",
                                            "A table of time and value, perhaps with se, n, or lower and upper.")
                                    .optional(),
                            Argument.choice(
                                            "unit",
                                            "The unit of the table's times; by default years.",
                                            "years",
                                            "months",
                                            "weeks",
                                            "days")
                                    .optional()),
            Argument.number("tolerance", "The absolute difference accepted from a target that states no precision.")
                    .within(Domain.PROBABILITY)
                    .orElse(0.02),
            Level.ARGUMENT);

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        Level.read(arguments);
        Targets.read(arguments, model);
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Model model = context.model();
        List<Target> targets = Targets.read(arguments, model).stream()
                .filter(target -> target.subgroup().equals(context.subgroup()))
                .toList();
        Result result = new Result("Validation against outside targets");
        if (targets.isEmpty()) {
            return result.put("verdict", null)
                    .say("No target describes "
                            + (context.subgroup().isPresent() ? "this subgroup." : "the whole population."));
        }
        Level level = Level.read(arguments);
        List<Spread> spreads = context.hasSimulation()
                ? Spread.of(model, context.simulation(), targets, level, arguments.setting("targets"), result)
                : List.of();
        ValidationReport report = new ValidationReport(model, targets, spreads, level, arguments.number("tolerance"));
        model.trace(model.baseValues(), trace -> report.describe(trace, result));
        return result;
    }
}
