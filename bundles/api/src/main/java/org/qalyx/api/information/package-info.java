/** The value of information: its estimators, and the studies that they value. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.information;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
