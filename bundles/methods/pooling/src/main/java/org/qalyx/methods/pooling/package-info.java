/** Distributions and curves made from sets of published estimates. */
@NullMarked
package org.qalyx.methods.pooling;

import org.jspecify.annotations.NullMarked;
