/** An example of an extrapolation. */
@NullMarked
package org.qalyx.examples.halflife;

import org.jspecify.annotations.NullMarked;
