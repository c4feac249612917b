/** Stores runs with all that they need, and compares them. */
@NullMarked
package org.qalyx.core.shell.runs;

import org.jspecify.annotations.NullMarked;
