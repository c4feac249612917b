package org.qalyx.methods.synthesis;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;

/** One true effect that all studies share. */
@Component(property = "name=fixed")
public final class FixedEffect implements SynthesisMethod {
    @Override
    public Signature signature() {
        return Signature.of("One effect common to all studies, weighted by inverse variance.");
    }

    @Override
    public Synthesis synthesize(Studies studies, Arguments arguments, Context context, Result report) {
        return InverseVariance.fixed(studies, report);
    }
}
