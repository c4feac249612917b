/** An example of a temporal-uncertainty strategy. */
@NullMarked
package org.qalyx.examples.suddenloss;

import org.jspecify.annotations.NullMarked;
