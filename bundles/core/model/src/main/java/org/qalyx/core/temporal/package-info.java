/** Applies extrapolations, and guarantees that nothing before the end of the evidence changes. */
@NullMarked
package org.qalyx.core.temporal;

import org.jspecify.annotations.NullMarked;
