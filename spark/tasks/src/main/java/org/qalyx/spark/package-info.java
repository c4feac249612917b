/** The classes that see Spark: the driver, the task, and the main class for spark-submit. */
@NullMarked
package org.qalyx.spark;

import org.jspecify.annotations.NullMarked;
