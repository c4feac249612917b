/** Survival families. */
@NullMarked
package org.qalyx.methods.survival;

import org.jspecify.annotations.NullMarked;
