/** Model types: what turns a model's {@code structure} into costs and effects. */
@Version("1.0.0")
@NullMarked
package org.qalyx.api.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.versioning.Version;
