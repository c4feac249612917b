/** The command line. */
@NullMarked
package org.qalyx.frontends.cli;

import org.jspecify.annotations.NullMarked;
