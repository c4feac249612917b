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

/** EVPPI by Gaussian process regression on the draws. */
@Component(service = EvppiEstimator.class, property = "name=gp")
public final class Gp implements EvppiEstimator {
    @Override
    public Signature signature() {
        return Signature.of(
                "Regresses net benefit on a learnt projection of the parameters by a Gaussian process; for groups of five and more.");
    }

    @Override
    public Valuation estimate(
            Arguments arguments, Inquiry inquiry, List<String> parameters, RandomStream random, Setting group) {
        inquiry.context().limits().require("regression_parameters", parameters.size(), group);
        return Regression.gaussianProcess(inquiry.simulation(), Predictor.of(inquiry, parameters), group)
                .value(inquiry.thresholds(), random);
    }
}
