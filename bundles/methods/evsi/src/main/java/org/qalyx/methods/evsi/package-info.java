/** The expected value of sample information, and the best size of a study. */
@NullMarked
package org.qalyx.methods.evsi;

import org.jspecify.annotations.NullMarked;
