package org.qalyx.methods.evppi;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Arguments;
import org.qalyx.api.Configured;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Analysis;
import org.qalyx.api.analysis.AnalysisContext;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.information.EvppiEstimator;
import org.qalyx.api.result.Result;
import org.qalyx.core.regression.DrawnInquiry;
import org.qalyx.core.regression.EvppiReport;
import org.qalyx.core.regression.ParameterGroup;

/** The expected value of perfect information on single parameters and on groups of them. */
@Component(service = Analysis.class, property = "name=evppi")
public final class Evppi implements Analysis {
    private static final Signature SIGNATURE = Signature.of(
            "Finds what it would be worth to know some parameters exactly, from the draws of 'psa'.",
            Argument.of(Kind.PLUGIN, "method", "How the value is estimated.")
                    .providing(EvppiEstimator.class)
                    .orElse("gam"),
            Argument.of(
                            Kind.SETTING,
                            "groups",
                            "Named lists of parameters; 'temporal' stands for all temporal ones. Without it, every parameter is ranked.")
                    .optional());

    @Override
    public Signature signature() {
        return SIGNATURE;
    }

    @Override
    public void check(Arguments arguments, Model model) {
        arguments.source().find("groups").ifPresent(groups -> ParameterGroup.check(groups, model));
    }

    @Override
    public Result run(Arguments arguments, AnalysisContext context) {
        Configured<EvppiEstimator> method = arguments.plugin("method", EvppiEstimator.class);
        Result result = new Result("Value of perfect information on parameters (EVPPI)").put("method", method.name());
        EvppiReport.describe(
                DrawnInquiry.of(context), method, arguments.source().find("groups"), arguments.source(), result);
        return result;
    }
}
