/** An analysis. */
@NullMarked
package org.qalyx.examples.shortfall;

import org.jspecify.annotations.NullMarked;
