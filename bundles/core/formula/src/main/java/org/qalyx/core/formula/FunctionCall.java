package org.qalyx.core.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.qalyx.api.InputException;
import org.qalyx.api.Wording;
import org.qalyx.api.formula.FormulaFunction;

/** A call of a plug-in's function. */
final class FunctionCall extends Node {
    private final String name;
    private final FormulaFunction function;
    private final Node[] arguments;

    FunctionCall(String name, FormulaFunction function, List<Node> arguments, Origin origin) {
        super(name, arguments, origin);
        this.name = name;
        this.function = function;
        this.arguments = arguments.toArray(Node[]::new);
    }

    @Override
    public Form form() {
        return new Form.Call(function, List.of(arguments));
    }

    @Override
    protected double compute(Point point) {
        double[] values = new double[arguments.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = point.value(arguments[i]);
            if (Double.isNaN(values[i])) {
                return Double.NaN;
            }
        }
        return function.apply(values);
    }

    @Override
    protected void fill(Columns columns, double[] into) {
        double[][] values = new double[arguments.length][];
        for (int i = 0; i < values.length; i++) {
            values[i] = columns.values(arguments[i]);
            if (!columns.allWithin(arguments[i], -Double.MAX_VALUE, Double.MAX_VALUE)) {
                super.fill(columns, into);
                return;
            }
        }
        function.applyAll(values, into, columns.size());
    }

    @Override
    protected InputException failure(Point point) {
        String values = Arrays.stream(arguments)
                .map(argument -> Wording.number(point.value(argument)))
                .collect(Collectors.joining(", "));
        return origin().fault(
                        name + "(" + values + ") has no finite value."
                                + (function instanceof Titled titled
                                        ? " " + titled.title() + " gave " + Wording.number(compute(point)) + "."
                                        : ""),
                        "Correct the inputs, or guard the formula with if().");
    }
}
