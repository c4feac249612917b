/** Markov cohort models. */
@NullMarked
package org.qalyx.methods.markov;

import org.jspecify.annotations.NullMarked;
