package org.qalyx.methods.evppi;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Valuation;
import org.qalyx.core.regression.Predictor;
import org.qalyx.core.regression.Regression;

/** EVPPI by a generalised additive model of the draws. */
@Component(service = EvppiEstimator.class, property = "name=gam")
public final class Gam implements EvppiEstimator {
    @Override
    public Signature signature() {
        return Signature.of(
                "Regresses net benefit on the parameters by penalised splines with interactions; needs no further model runs.");
    }

    @Override
    public Valuation estimate(
            Arguments arguments, Inquiry inquiry, List<String> parameters, RandomStream random, Setting group) {
        inquiry.context().limits().require("regression_parameters", parameters.size(), group);
        return Regression.value(inquiry, Predictor.of(inquiry, parameters), random, group);
    }
}
