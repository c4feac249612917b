/** Distributions from plausible bounds and from the judgements of experts. */
@NullMarked
package org.qalyx.methods.elicitation;

import org.jspecify.annotations.NullMarked;
