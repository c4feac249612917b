/** The REST API, and the queue and store of runs behind it. */
@NullMarked
package org.qalyx.frontends.server.api;

import org.jspecify.annotations.NullMarked;
