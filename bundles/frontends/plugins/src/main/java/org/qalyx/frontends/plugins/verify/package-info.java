/** The command that puts a jar's plug-ins through the contract kit. */
@NullMarked
package org.qalyx.frontends.plugins.verify;

import org.jspecify.annotations.NullMarked;
