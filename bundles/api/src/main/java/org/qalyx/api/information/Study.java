package org.qalyx.api.information;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Univariate;

/**
 * A study that could be done. Immutable and thread-safe. Sizes are the patients in each of the {@link #arms}, at least
 * one, and values are those of the {@link #parameters}, each in that order. Arrays are shared: do not change them.
 *
 * <p>Two methods are enough for regression. Other estimators need one of the nested interfaces in addition.
 */
@ConsumerType
public interface Study {
    /** Returns the names of the model's parameters on which the data depend. Some may be fixed. */
    List<String> parameters();

    /**
     * Simulates the data of one study, as a fixed count of finite numbers. Turn uniform numbers into data by inversion
     * where you can: every size gets the same stream, so values then change smoothly with size.
     *
     * @throws InputException if a value is impossible for this study
     */
    double[] simulate(double[] values, int[] sizes, RandomStream random);

    default List<String> arms() {
        return List.of("all");
    }

    /** Reduces data to the few finite numbers on which to regress: ideally an estimate of each parameter. */
    default double[] summarise(double[] data, int[] sizes) {
        return data;
    }

    /** A study that can say how likely its data are. */
    @ConsumerType
    interface WithLikelihood extends Study {
        /** Fixes the parameters, so that the work that depends on them alone is done once for many sets of data. */
        Likelihood likelihood(double[] values);
    }

    /** The logarithm of the probability of data, up to a term that does not depend on the parameters. */
    @ConsumerType
    interface Likelihood {
        double log(double[] data, int[] sizes);
    }

    /** A study whose posterior is known exactly for some priors. */
    @ConsumerType
    interface Conjugate extends Study {
        /** Takes an independent prior for each parameter, and returns nothing unless all are exactly conjugate. */
        Optional<Posterior> posterior(List<Univariate> priors);
    }

    /** Draws the values of the parameters, given data. */
    @ConsumerType
    interface Posterior {
        double[] sample(double[] data, int[] sizes, RandomStream random);
    }

    /** A study of one parameter, which gives an unbiased, normal estimate of known variance. */
    @ConsumerType
    interface NormalEstimate extends Study {
        double variance(int[] sizes);
    }
}
