/** Results as a workbook, and models as workbooks with live formulas. */
@NullMarked
package org.qalyx.frontends.excel;

import org.jspecify.annotations.NullMarked;
