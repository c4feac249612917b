package org.qalyx.api.survival;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Distribution;

/** A fitted curve with its uncertainty, in the data's unit of time. Thread-safe. */
@ConsumerType
public interface SurvivalFit {
    /** A column of the data that the curve depends on. A factor has levels, the first being the reference. */
    record Covariate(String name, List<String> levels) {}

    /** Returns the joint distribution of the named coefficients, whose base values are the estimates. */
    Distribution coefficients();

    /**
     * Makes the curve for one draw of the coefficients.
     *
     * @param covariates a value for each; for a factor, the index of its level
     */
    Curve curve(double[] coefficients, double[] covariates);

    default List<Covariate> covariates() {
        return List.of();
    }

    /** Returns the information criteria that this fit has, under the names {@code aic}, {@code bic} and {@code dic}. */
    default Map<String, Double> criteria() {
        return Map.of();
    }

    /** Returns what the user should know before relying on the fit. */
    default List<String> warnings() {
        return List.of();
    }
}
