package org.qalyx.examples.shortfall;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;

/** A measure of severity: the health that people lose under each strategy, against what they could otherwise expect. */
@Component(property = "name=shortfall")
public final class Shortfall implements Analysis {
    @Override
    public Signature signature() {
        return Signature.of(
                "The absolute and proportional shortfall in health under each strategy.",
                Argument.positive(
                        "expected", "The discounted effect that like people without the condition can expect."));
    }

    @Override
    public void check(Arguments arguments, Model model) {
        if (model.decision().lessIsBetter()) {
            throw arguments.source().fault("A shortfall needs an effect of which more is better.", "Use QALYs.");
        }
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        double expected = arguments.number("expected");
        Simulation base = context.baseCase();
        Result result = new Result("Shortfall");
        Table table = new Table("shortfall", "Health lost to the condition")
                .column("Strategy", Table.Format.TEXT)
                .column("Absolute", Table.Format.NUMBER)
                .column("Proportional", Table.Format.NUMBER);
        for (int strategy = 0; strategy < base.strategies().size(); strategy++) {
            String name = base.strategies().get(strategy);
            double lost = expected - base.effects(strategy)[0];
            result.at("strategies", name).put("absolute", lost).put("proportional", lost / expected);
            table.row(name, lost, lost / expected);
        }
        return result.add(table);
    }
}
