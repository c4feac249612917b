package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.numerics.Portable;

/** The natural logarithm. */
@Component(property = "name=log")
public final class Log implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("The natural logarithm.", Argument.number("x", "a number above 0"));
    }

    @Override
    public double apply(double[] arguments) {
        return Portable.log(arguments[0]);
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("LN(" + arguments.get(0) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        Portable.log(columns[0], into, count);
    }
}
