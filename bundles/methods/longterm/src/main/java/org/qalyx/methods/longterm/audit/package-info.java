/** A list of the assumptions about the long term, and what each does to the decision. */
@NullMarked
package org.qalyx.methods.longterm.audit;

import org.jspecify.annotations.NullMarked;
