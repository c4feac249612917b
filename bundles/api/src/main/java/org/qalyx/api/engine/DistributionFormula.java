package org.qalyx.api.engine;

import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Setting;

/** A compiled distribution of one number, to be drawn from for each patient. Immutable. */
@ProviderType
public interface DistributionFormula {
    /** Returns the names of the patient's attributes on which this depends. */
    Set<String> attributes();

    Setting source();
}
