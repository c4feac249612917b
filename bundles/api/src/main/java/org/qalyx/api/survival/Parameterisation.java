package org.qalyx.api.survival;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** A family's coefficients for one set of data. Values are on their natural scale, in the order of the list. */
@ConsumerType
public interface Parameterisation {
    /** A number to estimate; a positive one is estimated as its logarithm. */
    record Coefficient(String name, boolean positive) {}

    List<Coefficient> coefficients();

    Curve curve(double[] values);

    /** Returns the family's arguments that state this curve in a model: numbers, texts and lists of numbers. */
    Map<String, Object> arguments(double[] values);

    /** Returns rough estimates to start from. Without any, the fitter searches for its own. */
    default List<double[]> starts() {
        return List.of();
    }
}
