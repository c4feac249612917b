/** Decision and value-of-information analysis of the draws of any tool. */
@NullMarked
package org.qalyx.methods.external;

import org.jspecify.annotations.NullMarked;
