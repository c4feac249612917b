/** Markov chain Monte Carlo: seeded chains, their diagnostics, and the posterior that they give. */
@NullMarked
package org.qalyx.core.mcmc;

import org.jspecify.annotations.NullMarked;
