/** How net benefit builds up over time, and how much of it lies beyond the evidence. */
@NullMarked
package org.qalyx.methods.longterm.overtime;

import org.jspecify.annotations.NullMarked;
