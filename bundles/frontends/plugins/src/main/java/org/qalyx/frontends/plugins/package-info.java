/** The commands that make, verify, install and remove plug-ins. */
@NullMarked
package org.qalyx.frontends.plugins;

import org.jspecify.annotations.NullMarked;
