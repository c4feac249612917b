/** Checks of a model against other engines and against outside targets. */
@NullMarked
package org.qalyx.methods.validation;

import org.jspecify.annotations.NullMarked;
