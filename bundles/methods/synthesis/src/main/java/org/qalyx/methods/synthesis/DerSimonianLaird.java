package org.qalyx.methods.synthesis;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.synthesis.Studies;
import org.qalyx.api.synthesis.Synthesis;
import org.qalyx.api.synthesis.SynthesisMethod;

/** Random effects with the moment estimate of their variance. */
@Component(property = "name=dersimonian-laird")
public final class DerSimonianLaird implements SynthesisMethod {
    @Override
    public Signature signature() {
        return Signature.of(
                "Random effects, with their variance by the method of moments.", InverseVariance.KNAPP_HARTUNG);
    }

    @Override
    public Synthesis synthesize(Studies studies, Arguments arguments, Context context, Result report) {
        return InverseVariance.random(studies, Heterogeneity::moments, arguments, report);
    }
}
