/** What each kind of plug-in must do, as checks that any plug-in can be put through. */
@NullMarked
package org.qalyx.core.contracts;

import org.jspecify.annotations.NullMarked;
