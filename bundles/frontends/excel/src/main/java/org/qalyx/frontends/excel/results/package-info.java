/** Any report as a workbook. */
@NullMarked
package org.qalyx.frontends.excel.results;

import org.jspecify.annotations.NullMarked;
