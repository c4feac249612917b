/** The expected value of perfect information on some parameters. */
@NullMarked
package org.qalyx.methods.evppi;

import org.jspecify.annotations.NullMarked;
