/** A model type. */
@NullMarked
package org.qalyx.examples.deale;

import org.jspecify.annotations.NullMarked;
