package org.qalyx.core.states.cohort;

import org.qalyx.core.states.Place;

/**
 * A place as one block sees it.
 *
 * @param enteredLater whether people arrive after time zero, so that each reading of the state's clock comes round
 *     again and what depends on it alone is worth keeping
 */
public record Site(Place place, Lanes lanes, boolean enteredLater) {}
