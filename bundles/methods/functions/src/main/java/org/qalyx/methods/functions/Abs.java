package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;

/** The size of a number, without its sign. */
@Component(property = "name=abs")
public final class Abs implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("The size of a number, without its sign.", Argument.number("x", "a number"));
    }

    @Override
    public double apply(double[] arguments) {
        return Math.abs(arguments[0]);
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("ABS(" + arguments.get(0) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        double[] x = columns[0];
        for (int i = 0; i < count; i++) {
            into[i] = Math.abs(x[i]);
        }
    }
}
