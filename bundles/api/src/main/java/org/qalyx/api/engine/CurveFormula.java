package org.qalyx.api.engine;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Setting;

/** A compiled survival curve, read on one clock. Immutable. */
@ProviderType
public interface CurveFormula {
    /** Returns the rise of the cumulative hazard over the current cycle of the clock. It may be infinite. */
    Formula increment();

    Clock clock();

    /** Returns the names of the patient's attributes on which the curve depends. */
    Set<String> attributes();

    Setting source();
}
