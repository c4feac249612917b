/** Moves a cohort through states and nodes, for one block of draws on one thread. */
@NullMarked
package org.qalyx.core.states.cohort;

import org.jspecify.annotations.NullMarked;
