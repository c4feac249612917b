/** Decision trees. */
@NullMarked
package org.qalyx.methods.tree;

import org.jspecify.annotations.NullMarked;
