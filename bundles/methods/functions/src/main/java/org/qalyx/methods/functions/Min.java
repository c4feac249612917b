package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;

/** The least of two or more numbers. */
@Component(property = "name=min")
public final class Min implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of(
                "The least of two or more numbers.",
                Argument.number("a", "a number"),
                Argument.number("b", "another number; more may follow"));
    }

    @Override
    public boolean variadic() {
        return true;
    }

    @Override
    public double apply(double[] arguments) {
        double least = arguments[0];
        for (double argument : arguments) {
            least = Math.min(least, argument);
        }
        return least;
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("MIN(" + String.join(",", arguments) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            double least = columns[0][i];
            for (int c = 1; c < columns.length; c++) {
                least = Math.min(least, columns[c][i]);
            }
            into[i] = least;
        }
    }
}
