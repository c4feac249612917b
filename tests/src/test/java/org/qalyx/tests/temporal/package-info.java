/** Extrapolation and temporal uncertainty in whole models. */
package org.qalyx.tests.temporal;
