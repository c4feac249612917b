/** Probabilistic sensitivity analysis. */
@NullMarked
package org.qalyx.methods.psa;

import org.jspecify.annotations.NullMarked;
