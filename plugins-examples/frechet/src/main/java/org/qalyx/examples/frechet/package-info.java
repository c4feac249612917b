/** An example of a survival family. */
@NullMarked
package org.qalyx.examples.frechet;

import org.jspecify.annotations.NullMarked;
