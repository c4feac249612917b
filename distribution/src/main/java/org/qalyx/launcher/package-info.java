/** Starts Apache Felix with the shipped bundles and hands over to the command line. It knows no other part of Qalyx. */
@NullMarked
package org.qalyx.launcher;

import org.jspecify.annotations.NullMarked;
