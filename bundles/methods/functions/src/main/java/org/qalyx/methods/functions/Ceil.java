package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;

/** A number rounded up to a whole one. */
@Component(property = "name=ceil")
public final class Ceil implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("A number rounded up to a whole one.", Argument.number("x", "a number"));
    }

    @Override
    public double apply(double[] arguments) {
        return Math.ceil(arguments[0]);
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("-INT(-" + arguments.get(0) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        double[] x = columns[0];
        for (int i = 0; i < count; i++) {
            into[i] = Math.ceil(x[i]);
        }
    }
}
