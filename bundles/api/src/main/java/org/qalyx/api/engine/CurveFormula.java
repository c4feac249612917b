package org.qalyx.api.engine;

import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Setting;

/** A compiled survival curve, read on one clock. Immutable. */
@ProviderType
public interface CurveFormula {
    /** Returns the rise of the cumulative hazard over the current cycle of the clock. It may be infinite. */
    Formula increment();

    Setting source();
}
