package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.numerics.Portable;

/** The probability that belongs to log odds. */
@Component(property = "name=expit")
public final class Expit implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("The probability from log odds: 1 / (1 + exp(-x)).", Argument.number("x", "the log odds"));
    }

    @Override
    public double apply(double[] arguments) {
        return 1 / (1 + Portable.exp(-arguments[0]));
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        // A spreadsheet makes an error of an overflow.
        return Optional.of("1/(1+EXP(MIN(700,-" + arguments.get(0) + ")))");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        double[] x = columns[0];
        for (int i = 0; i < count; i++) {
            into[i] = -x[i];
        }
        Portable.exp(into, into, count);
        for (int i = 0; i < count; i++) {
            into[i] = 1 / (1 + into[i]);
        }
    }
}
