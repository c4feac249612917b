/** The value of a study, and its best size. */
@NullMarked
package org.qalyx.methods.evsi;

import org.jspecify.annotations.NullMarked;
