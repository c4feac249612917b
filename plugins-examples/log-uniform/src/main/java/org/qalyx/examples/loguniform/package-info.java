/** An example of a parameter distribution. */
@NullMarked
package org.qalyx.examples.loguniform;

import org.jspecify.annotations.NullMarked;
