/** Smooth regressions of net benefit, which the estimators of the value of information share. */
@NullMarked
package org.qalyx.core.regression;

import org.jspecify.annotations.NullMarked;
