/** Functions for the formula language. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.formula;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
