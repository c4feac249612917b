/** Whether the time beyond the evidence matters to the decision. */
@NullMarked
package org.qalyx.methods.longterm.triage;

import org.jspecify.annotations.NullMarked;
