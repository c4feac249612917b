package org.qalyx.core.states;

import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** The words for probabilities that do not add up as they must. */
public record WrongSum(Place place, double sum, boolean mustBeOne) {
    public Setting at() {
        return place.source().get("to");
    }

    public String cause() {
        boolean hasRest = place.exits().stream().anyMatch(exit -> exit.kind() == Exit.Kind.REST);
        return "The probabilities of " + place.title() + " add up to " + Wording.number(sum)
                + (mustBeOne ? ", not 1." : hasRest ? ", so the rest would be negative." : ", more than 1.");
    }

    public String remedy() {
        return mustBeOne
                ? "Make them add up to 1, or write 'rest' for one target."
                : "Lower them. If the risks are separate, write each as a 'rate' from a state, so that they compete.";
    }
}
