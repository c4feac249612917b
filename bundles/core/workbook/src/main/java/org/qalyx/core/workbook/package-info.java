/** Reads and writes xlsx workbooks, with the libraries that this needs embedded. */
@NullMarked
package org.qalyx.core.workbook;

import org.jspecify.annotations.NullMarked;
