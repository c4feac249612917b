/** EVPPI by two-level Monte Carlo simulation. */
@NullMarked
package org.qalyx.methods.evppi.nested;

import org.jspecify.annotations.NullMarked;
