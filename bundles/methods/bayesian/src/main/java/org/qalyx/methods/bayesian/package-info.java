/** Bayesian meta-analysis and network meta-analysis. */
@NullMarked
package org.qalyx.methods.bayesian;

import org.jspecify.annotations.NullMarked;
