package org.qalyx.methods.functions;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.formula.FormulaFunction;

/** The least of two or more numbers. */
@Component(property = "name=min", service = FormulaFunction.class)
public final class Min extends Extreme {
    public Min() {
        super("The least of two or more numbers.", "MIN");
    }

    @Override
    double pick(double a, double b) {
        return Math.min(a, b);
    }
}
