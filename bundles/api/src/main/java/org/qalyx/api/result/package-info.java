/** Results as values, tables and descriptions of charts, which any renderer can show. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.result;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
