/** What passes between a run and its workers, and in what portions. */
@NullMarked
package org.qalyx.core.shell.remote;

import org.jspecify.annotations.NullMarked;
