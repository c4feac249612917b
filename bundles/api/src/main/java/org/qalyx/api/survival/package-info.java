/** Survival curves and their families. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.survival;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
