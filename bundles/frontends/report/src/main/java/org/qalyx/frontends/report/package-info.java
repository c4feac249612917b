/** The report: one HTML file that works offline. */
@NullMarked
package org.qalyx.frontends.report;

import org.jspecify.annotations.NullMarked;
