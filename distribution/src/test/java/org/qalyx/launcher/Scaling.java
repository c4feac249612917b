package org.qalyx.launcher;

import java.util.Map;
import org.qalyx.api.Argument;
import org.qalyx.api.Signature;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.launcher.library.ScalingLibrary;

/** A function that multiplies by its bundle's {@code factor}. Large arguments need a class that small ones never load. */
public final class Scaling implements FormulaFunction {
    private double factor;

    public void activate(Map<String, Object> properties) {
        factor = Double.parseDouble((String) properties.get("factor"));
    }

    @Override
    public Signature signature() {
        return Signature.of("Scales.", Argument.number("x", "the amount"));
    }

    @Override
    public double apply(double[] arguments) {
        return arguments[0] > 100 ? Late.product(arguments[0], factor) : arguments[0] * factor;
    }

    static final class Late {
        private Late() {}

        static double product(double x, double factor) {
            if (x == 404) {
                return Scaling.class.getResource("/component.xml") == null ? 0 : 1;
            }
            if (x == 500) {
                throw new IllegalStateException("no price list");
            }
            return x == 600 ? Absent.VALUE.doubleValue() : ScalingLibrary.product(x, factor);
        }
    }

    /** Left out of the jar. */
    static final class Absent {
        static final Double VALUE = 1.0;

        private Absent() {}
    }
}
