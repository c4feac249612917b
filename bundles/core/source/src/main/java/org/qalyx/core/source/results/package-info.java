/** What the front ends share to write results: their JSON form, and a walk over their tree. */
@NullMarked
package org.qalyx.core.source.results;

import org.jspecify.annotations.NullMarked;
