package org.qalyx.api.synthesis;

import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Plugin;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;

/** A way to pool studies, selected by {@code method} in {@code qalyx synthesize} and {@code distribution: synthesis}. */
@ConsumerType
public interface SynthesisMethod extends Plugin {
    /** Returns the layouts that the method takes. The caller refuses the others. */
    default Set<Studies.Layout> layouts() {
        return Set.of(Studies.Layout.EFFECTS);
    }

    /**
     * Pools the studies. The caller reports what is returned: {@code estimate}, {@code se}, {@code tau2}, {@code
     * coefficients}, {@code studies}, the tables {@code estimates} and {@code studies} and the chart {@code forest}. The
     * method adds to the report what only it knows, such as its priors, diagnostics and warnings.
     */
    Synthesis synthesize(Studies studies, Arguments arguments, Context context, Result report);
}
