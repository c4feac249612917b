/** Finds plug-ins and carries out commands. */
@NullMarked
package org.qalyx.core.shell;

import org.jspecify.annotations.NullMarked;
