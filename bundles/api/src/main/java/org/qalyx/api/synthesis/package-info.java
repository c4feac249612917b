/** Meta-analysis: the studies, the methods that pool them, and what those find. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.synthesis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
