package org.qalyx.methods.extrapolation;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.Trajectory;
import org.qalyx.api.temporal.Evidence;
import org.qalyx.api.temporal.Extrapolation;

/** Carries on as before. */
@Component(property = "name=continue")
public final class Continue implements Extrapolation {
    @Override
    public Signature signature() {
        return Signature.of("Carries on as the formula or the fitted curve does.");
    }

    @Override
    public Trajectory extend(Trajectory soFar, Evidence evidence, Arguments arguments) {
        return soFar;
    }
}
