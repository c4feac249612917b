/** What every plug-in shares: how it describes and receives its arguments, and how it reports bad input. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
