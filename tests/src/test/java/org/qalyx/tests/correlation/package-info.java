/** Rank correlation, and draws of some parameters given others. */
@NullMarked
package org.qalyx.tests.correlation;

import org.jspecify.annotations.NullMarked;
