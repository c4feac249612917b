/** Curves made from other curves, for one draw and one thread. */
@NullMarked
package org.qalyx.core.curves;

import org.jspecify.annotations.NullMarked;
