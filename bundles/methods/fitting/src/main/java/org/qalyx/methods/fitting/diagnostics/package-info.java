/** Checks of fitted curves against the data, and of proportional hazards. */
@NullMarked
package org.qalyx.methods.fitting.diagnostics;

import org.jspecify.annotations.NullMarked;
