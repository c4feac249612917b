/** Bayesian random-effects meta-analysis and meta-regression, integrated without simulation. */
@NullMarked
package org.qalyx.methods.bayesian.pairwise;

import org.jspecify.annotations.NullMarked;
