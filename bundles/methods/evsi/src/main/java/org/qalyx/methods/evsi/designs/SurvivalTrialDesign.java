package org.qalyx.methods.evsi.designs;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.StudyDesign;

/** A new trial of the time to an event. */
@Component(property = "name=survival-trial")
public final class SurvivalTrialDesign implements StudyDesign {
    private static final Signature SIGNATURE = Hazards.signature(
            "Follows new patients until an event: in two arms if a hazard ratio is named, else in one.",
            Argument.positive("follow_up", "How long each patient is followed."));

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public Study study(Arguments arguments) {
        return new SurvivalStudy(new Hazards(arguments), 0, arguments.number("follow_up"));
    }
}
