package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.numerics.Portable;

/** The constant rate that gives a probability within a span of time. */
@Component(property = "name=prob-to-rate")
public final class ProbToRate implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of(
                "The yearly rate of an event, from its probability within a time: -log(1 - p) / years.",
                Argument.number("p", "the probability, from 0 to 1"),
                Argument.number("years", "the span of time, above 0"));
    }

    @Override
    public double apply(double[] arguments) {
        return rate(arguments[0], arguments[1]);
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        // Spreadsheets have no infinity, so certainty is a rate that nobody survives.
        return Optional.of("IF(OR(" + arguments.get(0) + "<0," + arguments.get(1) + "<=0),NA(),IF(" + arguments.get(0)
                + "=1,1E+30,-LN(1-" + arguments.get(0) + ")/" + arguments.get(1) + "))");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = rate(columns[0][i], columns[1][i]);
        }
    }

    private static double rate(double p, double years) {
        return p >= 0 && years > 0 ? -Portable.log1p(-p) / years : Double.NaN;
    }
}
