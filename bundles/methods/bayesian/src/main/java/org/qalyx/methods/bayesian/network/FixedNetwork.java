package org.qalyx.methods.bayesian.network;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.synthesis.SynthesisMethod;

/** A network in which each comparison has the same true effect in every study. */
@Component(service = SynthesisMethod.class, property = "name=network-fixed")
public final class FixedNetwork extends NetworkMethod {
    public FixedNetwork() {
        super(false);
    }
}
