/** The studies that can be valued. */
@NullMarked
package org.qalyx.methods.evsi.designs;

import org.jspecify.annotations.NullMarked;
