/** Writes the Maven project of a new plug-in, from the templates among this package's resources. */
@NullMarked
package org.qalyx.frontends.plugins.scaffold;

import org.jspecify.annotations.NullMarked;
