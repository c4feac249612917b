/** What a curve or a variable does after its evidence ends. */
@NullMarked
package org.qalyx.methods.extrapolation;

import org.jspecify.annotations.NullMarked;
