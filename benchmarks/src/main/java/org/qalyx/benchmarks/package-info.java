/** Measures the kernels, warm workloads, scaling and whole commands. */
@NullMarked
package org.qalyx.benchmarks;

import org.jspecify.annotations.NullMarked;
