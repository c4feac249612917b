package org.qalyx.methods.functions;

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
    public void applyAll(double[][] columns, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = rate(columns[0][i], columns[1][i]);
        }
    }

    private static double rate(double p, double years) {
        return p >= 0 && years > 0 ? -Portable.log1p(-p) / years : Double.NaN;
    }
}
