/** What a curve or a variable does after its evidence ends. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.temporal;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
