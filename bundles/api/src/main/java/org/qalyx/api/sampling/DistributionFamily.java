package org.qalyx.api.sampling;

import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugin;

/** A kind of distribution, selected by {@code distribution:}. */
@ConsumerType
public interface DistributionFamily extends Plugin {
    /** Makes the distribution. It is called for every draw or patient if an argument varies, so keep it cheap. */
    Distribution distribution(Arguments arguments);
}
