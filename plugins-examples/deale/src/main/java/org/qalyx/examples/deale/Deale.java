package org.qalyx.examples.deale;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.engine.Block;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.CohortEngine;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.ModelType;
import org.qalyx.api.engine.Outcome;
import org.qalyx.api.engine.Recorder;
import org.qalyx.api.engine.Scope;

/** The declining exponential approximation of life expectancy: one state, left at a constant rate, with no horizon. */
@Component(property = "name=deale")
public final class Deale implements ModelType {
    @Override
    public Signature signature() {
        return Signature.of(
                "Lifetime totals under a constant death rate, in closed form.",
                Argument.of(Kind.SETTING, "death_rate", "A formula for the yearly rate of death."),
                Argument.of(Kind.SETTING, "per_year", "A formula for each outcome that the living earn."));
    }

    @Override
    public Engine compile(Arguments arguments, Scope scope) {
        Setting perYear = arguments.setting("per_year");
        perYear.allowKeys(scope.outcomes().stream().map(Outcome::name).toList());
        List<Formula> amounts = new ArrayList<>();
        for (Outcome outcome : scope.outcomes()) {
            if (outcome.stepwise()) {
                throw perYear.fault("This model type discounts smoothly.", "Remove 'discounting' from the outcomes.");
            }
            amounts.add(steady(perYear.find(outcome.name()).orElse(Setting.of(0)), scope));
        }
        return new Lifetime(steady(arguments.setting("death_rate"), scope), amounts, scope.outcomes());
    }

    private static Formula steady(Setting text, Scope scope) {
        Formula formula = scope.formula(text);
        if (formula.dependsOn(Clock.MODEL) || formula.dependsOn(Clock.STATE)) {
            throw text.fault("This model type needs a value that does not change with time.", "Choose 'type: markov'.");
        }
        return formula;
    }

    private record Lifetime(Formula deathRate, List<Formula> amounts, List<Outcome> outcomes) implements CohortEngine {
        @Override
        public List<String> states() {
            return List.of();
        }

        @Override
        public double[] times() {
            return new double[] {0};
        }

        @Override
        public void evaluate(Block block, Recorder recorder) {
            double[] rates = finite(block, deathRate);
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                double discountRate = StrictMath.log1p(outcomes.get(outcome).rate());
                double[] perYear = finite(block, amounts.get(outcome));
                double[] undiscounted = new double[block.size()];
                double[] discounted = new double[block.size()];
                for (int lane = 0; lane < block.size(); lane++) {
                    if (rates[lane] <= Math.max(0, -discountRate)) {
                        throw block.fault(
                                deathRate.source(), lane, "At this rate the totals have no end.", "Give a higher one.");
                    }
                    undiscounted[lane] = perYear[lane] / rates[lane];
                    discounted[lane] = perYear[lane] / (rates[lane] + discountRate);
                }
                recorder.earn(0, outcome, undiscounted, discounted);
            }
        }

        private static double[] finite(Block block, Formula formula) {
            double[] values = block.values(formula);
            for (int lane = 0; lane < block.size(); lane++) {
                if (!Double.isFinite(values[lane])) {
                    throw block.undefined(formula, lane);
                }
            }
            return values;
        }
    }
}
