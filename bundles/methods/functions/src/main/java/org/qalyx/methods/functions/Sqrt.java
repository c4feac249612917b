package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;

/** The square root. */
@Component(property = "name=sqrt")
public final class Sqrt implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("The square root.", Argument.number("x", "a number, 0 or more"));
    }

    @Override
    public double apply(double[] arguments) {
        return Math.sqrt(arguments[0]);
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("SQRT(" + arguments.get(0) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        double[] x = columns[0];
        for (int i = 0; i < count; i++) {
            into[i] = Math.sqrt(x[i]);
        }
    }
}
