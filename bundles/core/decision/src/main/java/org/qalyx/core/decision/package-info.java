/** Decision rules: the frontier, ICERs and net benefit. */
@NullMarked
package org.qalyx.core.decision;

import org.jspecify.annotations.NullMarked;
