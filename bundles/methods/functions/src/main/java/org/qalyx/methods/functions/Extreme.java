package org.qalyx.methods.functions;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;

/** A function that picks one of two or more numbers. */
abstract class Extreme implements FormulaFunction {
    private final String summary;
    private final String spreadsheetName;

    Extreme(String summary, String spreadsheetName) {
        this.summary = summary;
        this.spreadsheetName = spreadsheetName;
    }

    abstract double pick(double a, double b);

    @Override
    public Signature signature() {
        return Signature.of(
                summary, Argument.number("a", "a number"), Argument.number("b", "another number; more may follow"));
    }

    @Override
    public boolean variadic() {
        return true;
    }

    @Override
    public double apply(double[] arguments) {
        double picked = arguments[0];
        for (double argument : arguments) {
            picked = pick(picked, argument);
        }
        return picked;
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return Optional.of(spreadsheetName + "(" + String.join(",", arguments) + ")");
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            double picked = columns[0][i];
            for (int c = 1; c < columns.length; c++) {
                picked = pick(picked, columns[c][i]);
            }
            into[i] = picked;
        }
    }
}
