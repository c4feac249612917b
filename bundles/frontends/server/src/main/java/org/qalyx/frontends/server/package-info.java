/** The service: its REST API and its web page. */
@NullMarked
package org.qalyx.frontends.server;

import org.jspecify.annotations.NullMarked;
