/** Patients followed one by one, in continuous time. */
@NullMarked
package org.qalyx.methods.des;

import org.jspecify.annotations.NullMarked;
