/** Numerical routines whose results are the same on every processor. */
@NullMarked
package org.qalyx.core.numerics;

import org.jspecify.annotations.NullMarked;
