/** Bayesian network meta-analysis. */
@NullMarked
package org.qalyx.methods.bayesian.network;

import org.jspecify.annotations.NullMarked;
