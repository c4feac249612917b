package org.qalyx.api.synthesis;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Distribution;

/**
 * What a method found, all on the analysis scale. Immutable.
 *
 * <p>Both distributions have the same components, and their base values are the estimates. A plain meta-analysis has
 * none, and is a {@code Univariate}. A meta-regression has {@link Studies#INTERCEPT}, the effect where all covariates are
 * zero, and then {@link Studies#covariates}. A network has each of {@link Studies#treatments} after the first, as its
 * effect against the first.
 */
@ConsumerType
public interface Synthesis {
    /** Returns the distribution of the mean effect. */
    Distribution pooled();

    /**
     * Returns the distribution of the true effect in a new study, whose deviation goes into the intercept of a
     * meta-regression. Without heterogeneity in the model this is the pooled distribution.
     */
    Distribution predictive();

    /** Summarises the pooled distribution: one estimate, or one for each component. */
    List<Estimate> estimates();

    /** Summarises the predictive distribution likewise; empty if the model has no heterogeneity. */
    List<Estimate> predictions();

    /** Returns the variance between studies, or its posterior median; 0 if the model has none. */
    double tau2();

    /** Returns each study's share in the result, for the forest plot; empty if the method has no weights. */
    default double[] weights() {
        return new double[0];
    }
}
