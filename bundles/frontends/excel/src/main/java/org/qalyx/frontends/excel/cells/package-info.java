/** Turns compiled formulas into spreadsheet formulas, with the sheets of inputs and calculations that they refer to. */
@NullMarked
package org.qalyx.frontends.excel.cells;

import org.jspecify.annotations.NullMarked;
