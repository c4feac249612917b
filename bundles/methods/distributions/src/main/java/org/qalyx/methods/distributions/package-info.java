/** Distributions for uncertain parameters. */
@NullMarked
package org.qalyx.methods.distributions;

import org.jspecify.annotations.NullMarked;
