package org.qalyx.methods.evsi.designs;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;

/** Longer follow-up of the patients who are still at risk in an existing trial. */
@Component(property = "name=survival-follow-up")
public final class FollowUpDesign implements StudyDesign {
    private static final Signature SIGNATURE = Hazards.signature(
            "Follows a trial's patients for longer; a size is the number still at risk.",
            Argument.number("from", "The follow-up so far, which the parameters already reflect.")
                    .within(Argument.Domain.NON_NEGATIVE),
            Argument.positive("to", "The follow-up at the end, counted from the start of the trial."));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Study study(Arguments arguments) {
        if (arguments.number("to") <= arguments.number("from")) {
            throw arguments.fault(
                    "to", "The follow-up must end later than 'from'.", "Count both from the start of the trial.");
        }
        return new SurvivalStudy(new Hazards(arguments), arguments.number("from"), arguments.number("to"));
    }
}
