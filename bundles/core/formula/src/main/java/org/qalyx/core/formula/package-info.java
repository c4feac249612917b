/** The formula language and its evaluators. */
@NullMarked
package org.qalyx.core.formula;

import org.jspecify.annotations.NullMarked;
