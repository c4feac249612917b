/** The states-and-nodes description that the engines share. */
@NullMarked
package org.qalyx.core.states;

import org.jspecify.annotations.NullMarked;
