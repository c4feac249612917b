/** Doubt about what happens after the evidence ends. */
@NullMarked
package org.qalyx.methods.temporal;

import org.jspecify.annotations.NullMarked;
