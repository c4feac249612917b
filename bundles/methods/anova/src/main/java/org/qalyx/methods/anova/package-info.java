/** Probabilistic analysis of patient-level models, with the noise of patients removed. */
@NullMarked
package org.qalyx.methods.anova;

import org.jspecify.annotations.NullMarked;
