/** The commands that install and remove plug-ins. The launcher names the folders, and loads the jar to be tried. */
@NullMarked
package org.qalyx.frontends.plugins.manage;

import org.jspecify.annotations.NullMarked;
