/** Deterministic sensitivity analyses, and the importance of parameters. */
@NullMarked
package org.qalyx.methods.sensitivity;

import org.jspecify.annotations.NullMarked;
