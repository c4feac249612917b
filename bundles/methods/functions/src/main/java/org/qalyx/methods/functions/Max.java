package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;

/** The greatest of two or more numbers. */
@Component(property = "name=max")
public final class Max implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of(
                "The greatest of two or more numbers.",
                Argument.number("a", "a number"),
                Argument.number("b", "another number; more may follow"));
    }

    @Override
    public boolean variadic() {
        return true;
    }

    @Override
    public double apply(double[] arguments) {
        double greatest = arguments[0];
        for (double argument : arguments) {
            greatest = Math.max(greatest, argument);
        }
        return greatest;
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("MAX(" + String.join(",", arguments) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            double greatest = columns[0][i];
            for (int c = 1; c < columns.length; c++) {
                greatest = Math.max(greatest, columns[c][i]);
            }
            into[i] = greatest;
        }
    }
}
