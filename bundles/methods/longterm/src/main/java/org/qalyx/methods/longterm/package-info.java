/** Analyses of the time beyond the evidence. */
@NullMarked
package org.qalyx.methods.longterm;

import org.jspecify.annotations.NullMarked;
