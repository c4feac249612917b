/** One model under several assumptions about the time beyond the evidence. */
@NullMarked
package org.qalyx.methods.longterm.comparison;

import org.jspecify.annotations.NullMarked;
