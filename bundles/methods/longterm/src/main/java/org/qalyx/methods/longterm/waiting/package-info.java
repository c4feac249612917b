/** Whether to adopt now or to wait for evidence, when adopting has a cost that cannot be recovered. */
@NullMarked
package org.qalyx.methods.longterm.waiting;

import org.jspecify.annotations.NullMarked;
