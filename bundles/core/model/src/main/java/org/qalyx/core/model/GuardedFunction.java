package org.qalyx.core.model;

import java.util.List;
import java.util.Optional;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.core.formula.Titled;

/** A plug-in's function. Its NaN is harmless in a branch that is not taken, so the formula reports it, by this title. */
record GuardedFunction(FormulaFunction function, Suspect suspect) implements FormulaFunction, Titled {
    @Override
    public String title() {
        return suspect.title();
    }

    @Override
    public Signature signature() {
        return suspect.present(function.signature(), "signature");
    }

    @Override
    public double apply(double[] arguments) {
        return function.apply(arguments);
    }

    @Override
    public void applyAll(double[][] columns, double[] into, int count) {
        function.applyAll(columns, into, count);
    }

    @Override
    public boolean variadic() {
        return function.variadic();
    }

    @Override
    public Optional<String> spreadsheet(List<String> arguments) {
        return suspect.present(function.spreadsheet(arguments), "spreadsheet");
    }
}
