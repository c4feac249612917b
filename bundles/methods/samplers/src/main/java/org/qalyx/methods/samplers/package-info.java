/** Ways to draw parameters for a probabilistic analysis. */
@NullMarked
package org.qalyx.methods.samplers;

import org.jspecify.annotations.NullMarked;
