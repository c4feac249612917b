package org.qalyx.methods.bayesian.network;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.synthesis.SynthesisMethod;

/** A network in which true effects vary between studies, by one SD for all comparisons. */
@Component(service = SynthesisMethod.class, property = "name=network-random")
public final class RandomNetwork extends NetworkMethod {
    public RandomNetwork() {
        super(true);
    }
}
