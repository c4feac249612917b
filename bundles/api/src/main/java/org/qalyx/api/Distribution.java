package org.qalyx.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The distribution of one parameter, which may have several components. Immutable and thread-safe. For a single number,
 * implement {@link Univariate}.
 */
@ConsumerType
public interface Distribution {
    /** Returns the names of the components; none for a single number. */
    List<String> components();

    /** Returns the values that the base case uses, one for each component: usually the means. */
    double[] baseValues();

    /** Returns how many uniform numbers {@link #invert} takes. */
    int dimension();

    /** Turns independent uniform numbers on (0, 1) into one draw, smoothly and monotonically where it can. */
    void invert(double[] uniforms, double[] into);

    /** Makes one draw. Override this where there is a faster way than inversion. */
    default void sample(RandomStream random, double[] into) {
        double[] uniforms = new double[dimension()];
        for (int i = 0; i < uniforms.length; i++) {
            uniforms[i] = random.nextDouble();
        }
        invert(uniforms, into);
    }

    /** Tells whether there are only a few possible values, which regressions then treat as a factor. */
    default boolean discrete() {
        return false;
    }

    /** Returns the names of the values 1, 2, ..., if they stand for alternatives and not for amounts. */
    default List<String> levels() {
        return List.of();
    }
}
