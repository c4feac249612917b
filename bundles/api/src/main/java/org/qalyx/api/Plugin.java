package org.qalyx.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A method that the shell finds at run time: a Declarative Services component that provides one extension point and
 * has a kebab-case {@code name} property. One instance serves all threads and all runs, so it keeps no state.
 *
 * <p>Bad input is reported with an {@link InputException}. Any other exception is a defect of the plug-in.
 */
@ConsumerType
public interface Plugin {
    /** Describes the method. Validation, error messages and listings all come from this. */
    Signature signature();
}
