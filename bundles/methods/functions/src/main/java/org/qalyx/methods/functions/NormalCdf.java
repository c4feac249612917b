package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.numerics.Normal;

/** The inverse of the probit link. */
@Component(property = "name=normal-cdf")
public final class NormalCdf implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of(
                "The probability that a standard normal value is below z.", Argument.number("z", "the probit"));
    }

    @Override
    public double apply(double[] arguments) {
        return Normal.cdf(arguments[0]);
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("NORMDIST(" + arguments.get(0) + ",0,1,TRUE)");
    }
}
