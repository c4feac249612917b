package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.numerics.Portable;

/** The log odds of a probability. */
@Component(property = "name=logit")
public final class Logit implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("The log odds: log(p / (1 - p)).", Argument.number("p", "a probability, from 0 to 1"));
    }

    @Override
    public double apply(double[] arguments) {
        return Portable.log(arguments[0] / (1 - arguments[0]));
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("LN(" + arguments.get(0) + "/(1-" + arguments.get(0) + "))");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        double[] p = columns[0];
        for (int i = 0; i < count; i++) {
            into[i] = p[i] / (1 - p[i]);
        }
        Portable.log(into, into, count);
    }
}
