package org.qalyx.api.synthesis;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.InputException;

/**
 * The evidence to pool, already checked: two studies or more, variances above zero, possible counts, and covariates that
 * are not collinear and leave a degree of freedom. Whether a network is connected is for the method to check. Immutable;
 * arrays are copies. What a layout does not have is empty.
 */
@ProviderType
public interface Studies {
    /** The name of the first component in a meta-regression. */
    String INTERCEPT = "intercept";

    /** What a row of the table holds. Layouts may be added. */
    enum Layout {
        /** A study with one effect, as given or worked out from its arms: {@link #effects}. */
        EFFECTS,
        /** One arm of a study in a network, with a count of events: {@link #arms}. */
        BINARY_ARMS,
        /** One arm of a study in a network, with a mean: {@link #arms}. */
        CONTINUOUS_ARMS,
        /** One comparison within a study in a network: {@link #contrasts}. */
        CONTRASTS
    }

    /** An arm, whose study and treatment are places in {@link #names} and {@link #treatments}. Counts are uncorrected. */
    @ProviderType
    interface Arm {
        int row();

        int study();

        int treatment();

        double patients();
        /** Returns the patients with an event; NaN for a continuous outcome. */
        double events();
        /** Returns the mean; NaN for a binary outcome. */
        double mean();
        /** Returns the standard deviation between patients; NaN for a binary outcome. */
        double sd();
    }

    /** The effect of a treatment against a baseline, which is the same in all contrasts of a study. */
    @ProviderType
    interface Contrast {
        int row();

        int study();

        int treatment();

        int baseline();

        double effect();

        double variance();
        /** Returns the covariance with each other contrast of the study: the baseline arm's variance, or 0 if none. */
        double covariance();
    }

    Layout layout();

    Scale scale();

    /** Returns the studies' names, each once. */
    List<String> names();

    /** Returns each study's effect on the analysis scale. */
    double[] effects();

    double[] variances();

    /** Returns the names of the covariates. A factor has one for each level but its first. */
    List<String> covariates();

    /** Returns a row for each study with its covariates: not centred, and without a column for the intercept. */
    double[][] covariateValues();

    /** Returns the treatments of a network, the reference first, as names that a formula can use. */
    List<String> treatments();

    /** Returns the arms in the table's order. Each study has two or more, with different treatments. */
    List<Arm> arms();

    List<Contrast> contrasts();

    /** Makes an error that points at a study's place among {@link #effects}, at a {@code row()}, or for -1 at them all. */
    InputException fault(int row, String cause, String remedy);
}
