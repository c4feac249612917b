package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.numerics.Portable;

/** The number e raised to a power. */
@Component(property = "name=exp")
public final class Exp implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of("The number e raised to a power.", Argument.number("x", "the power"));
    }

    @Override
    public double apply(double[] arguments) {
        return Portable.exp(arguments[0]);
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("EXP(" + arguments.get(0) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        Portable.exp(columns[0], into, count);
    }
}
