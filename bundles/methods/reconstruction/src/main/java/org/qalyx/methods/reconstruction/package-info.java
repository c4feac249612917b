/** Rebuilds patient data from a published Kaplan-Meier curve. */
@NullMarked
package org.qalyx.methods.reconstruction;

import org.jspecify.annotations.NullMarked;
