/**
 * What the patient-level engines share. An engine reads {@link Pathways} once, and each of its simulators leads one
 * patient after another along them with a {@link Journey}. The engine decides only when and how a state is left.
 */
@NullMarked
package org.qalyx.core.states.patient;

import org.jspecify.annotations.NullMarked;
