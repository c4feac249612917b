/** EVPPI by nested simulation. */
@NullMarked
package org.qalyx.tests.nested;

import org.jspecify.annotations.NullMarked;
