/** Executors, which have a run's work done on other machines. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.execution;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
