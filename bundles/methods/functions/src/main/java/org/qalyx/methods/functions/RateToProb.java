package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.numerics.Portable;

/** The probability of an event within a span of time, under a constant rate. */
@Component(property = "name=rate-to-prob")
public final class RateToProb implements FormulaFunction {
    @Override
    public Signature signature() {
        return Signature.of(
                "The probability of an event within a time, from its yearly rate: 1 - exp(-rate years).",
                Argument.number("rate", "events per year, 0 or more"),
                Argument.number("years", "the span of time, 0 or more"));
    }

    @Override
    public double apply(double[] arguments) {
        return -Portable.expm1(logSurvival(arguments[0], arguments[1]));
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of("IF(MIN(" + arguments.get(0) + "," + arguments.get(1) + ")<0,NA(),1-EXP(-" + arguments.get(0)
                + "*" + arguments.get(1) + "))");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        double[] rates = columns[0];
        double[] years = columns[1];
        for (int i = 0; i < count; i++) {
            into[i] = logSurvival(rates[i], years[i]);
        }
        Portable.expm1(into, into, count);
        for (int i = 0; i < count; i++) {
            into[i] = -into[i];
        }
    }

    private static double logSurvival(double rate, double years) {
        return rate >= 0 && years >= 0 ? -rate * years : Double.NaN;
    }
}
