package org.qalyx.api.engine;

import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.qalyx.api.Setting;

/** A compiled formula. Immutable. */
@ProviderType
public interface Formula {
    /** Tells whether the value may change as the clock runs. If not, an engine need evaluate it only once. */
    boolean dependsOn(Clock clock);

    /** Returns the names of the patient's attributes on which the value depends. */
    Set<String> attributes();

    /** Returns the value, if it is a finite number that is the same in every draw and at all times. */
    OptionalDouble constant();

    Setting source();
}
