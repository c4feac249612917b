/** An example of a sampler. */
@NullMarked
package org.qalyx.examples.antithetic;

import org.jspecify.annotations.NullMarked;
