/** Meta-analysis of a table of studies, as a command and as a parameter. */
@NullMarked
package org.qalyx.methods.synthesis;

import org.jspecify.annotations.NullMarked;
