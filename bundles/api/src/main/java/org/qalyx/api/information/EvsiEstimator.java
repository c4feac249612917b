package org.qalyx.api.information;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;

/** A way to find the expected value of sample information, selected by {@code method:}. */
@ConsumerType
public interface EvsiEstimator extends Plugin {
    /** Values one study at any size, with the same random numbers for each. Thread-safe. */
    @ConsumerType
    interface Appraisal {
        /** Takes the patients in each arm. */
        Valuation value(int[] sizes);
    }

    /**
     * Does the work that all sizes share.
     *
     * @param values a column for each of the study's parameters, fixed ones too, matching the inquiry's draws
     * @param at where the user described the study, for errors
     * @throws InputException naming another method, if this one does not suit the study or the model
     */
    Appraisal prepare(Arguments arguments, Inquiry inquiry, Study study, Draws values, Setting at);

    /** Finds the faults that can be found without running. */
    default void check(Arguments arguments, Model model, Study study, Setting at) {}
}
