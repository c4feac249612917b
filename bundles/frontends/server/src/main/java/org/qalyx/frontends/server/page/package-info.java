/** The web page of the service. */
@NullMarked
package org.qalyx.frontends.server.page;

import org.jspecify.annotations.NullMarked;
