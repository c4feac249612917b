/** Checks a model and compiles it against the installed plug-ins. */
@NullMarked
package org.qalyx.core.model;

import org.jspecify.annotations.NullMarked;
