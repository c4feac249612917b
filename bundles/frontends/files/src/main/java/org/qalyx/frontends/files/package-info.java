/** Writes results as JSON and CSV files. */
@NullMarked
package org.qalyx.frontends.files;

import org.jspecify.annotations.NullMarked;
