/** Reads model files and data tables, keeping source positions. */
@NullMarked
package org.qalyx.core.source;

import org.jspecify.annotations.NullMarked;
