/** Lays out the strategies and results of a model as sheets of live formulas. */
@NullMarked
package org.qalyx.frontends.excel.export;

import org.jspecify.annotations.NullMarked;
