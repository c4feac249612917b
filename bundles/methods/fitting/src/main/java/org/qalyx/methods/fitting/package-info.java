/** Fits survival families to patient data. */
@NullMarked
package org.qalyx.methods.fitting;

import org.jspecify.annotations.NullMarked;
