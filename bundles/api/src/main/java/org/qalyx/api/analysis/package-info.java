/** Analyses of a model or of data, and the renderers that store what they find. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.analysis;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
