/** The executor plug-in for Apache Spark. */
@NullMarked
package org.qalyx.spark.executor;

import org.jspecify.annotations.NullMarked;
