package org.qalyx.methods.functions;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.formula.FormulaFunction;

/** The greatest of two or more numbers. */
@Component(property = "name=max", service = FormulaFunction.class)
public final class Max extends Extreme {
    public Max() {
        super("The greatest of two or more numbers.", "MAX");
    }

    @Override
    double pick(double a, double b) {
        return Math.max(a, b);
    }
}
