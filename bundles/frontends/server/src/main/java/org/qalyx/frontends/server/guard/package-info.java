/** What every request must pass before a servlet sees it. */
@NullMarked
package org.qalyx.frontends.server.guard;

import org.jspecify.annotations.NullMarked;
