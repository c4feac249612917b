/** The standard functions of the formula language. */
@NullMarked
package org.qalyx.methods.functions;

import org.jspecify.annotations.NullMarked;
