/** Help in writing models: a JSON Schema for editors, and starter files. */
@NullMarked
package org.qalyx.frontends.authoring;

import org.jspecify.annotations.NullMarked;
