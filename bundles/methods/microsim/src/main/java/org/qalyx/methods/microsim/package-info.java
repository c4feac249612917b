/** Patients followed one by one, in cycles. */
@NullMarked
package org.qalyx.methods.microsim;

import org.jspecify.annotations.NullMarked;
