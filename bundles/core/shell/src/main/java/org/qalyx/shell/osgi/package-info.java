/** Joins the shell to the OSGi service registry. It is not exported, and the rest of the shell knows nothing of OSGi. */
@NullMarked
package org.qalyx.shell.osgi;

import org.jspecify.annotations.NullMarked;
