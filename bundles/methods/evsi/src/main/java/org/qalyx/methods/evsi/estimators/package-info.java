/** Ways to find the expected value of sample information. */
@NullMarked
package org.qalyx.methods.evsi.estimators;

import org.jspecify.annotations.NullMarked;
