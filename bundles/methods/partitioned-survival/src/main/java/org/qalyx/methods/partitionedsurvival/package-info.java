/** Partitioned-survival models. */
@NullMarked
package org.qalyx.methods.partitionedsurvival;

import org.jspecify.annotations.NullMarked;
