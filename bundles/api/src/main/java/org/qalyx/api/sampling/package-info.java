/** Distributions for parameters, and ways to draw from them. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.sampling;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
