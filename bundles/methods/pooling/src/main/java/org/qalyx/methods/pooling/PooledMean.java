package org.qalyx.methods.pooling;

import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.Distribution;
import org.qalyx.api.Signature;
import org.qalyx.api.Univariate;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.result.Result;
import org.qalyx.api.sampling.DistributionFamily;
import org.qalyx.api.sampling.EstimatedFamily;

/** The mean over all patients of several studies, each taken as a sample of its adjusted size. */
@Component(service = DistributionFamily.class, property = "name=pooled-mean")
public final class PooledMean implements EstimatedFamily {
    @Override
    public Signature signature() {
        return Signature.of(
                "A mean pooled over studies by their sizes and quality, with its standard error.",
                Studies.arguments(
                        "data",
                        Argument.choice(
                                "kind", "what is measured", "cost", "duration", "utility", "proportion", "number"),
                        Studies.column("mean", "the studies' means"),
                        Studies.column("n", "patients"),
                        Studies.column("sd", "standard deviations between patients")
                                .optional(),
                        Studies.column("se", "standard errors of the means").optional(),
                        Quantity.MIN));
    }

    @Override
    public Distribution estimate(Arguments arguments, Context context, Result report) {
        Studies studies = new Studies(arguments, "data");
        Quantity quantity = Quantity.of(arguments);
        String form = studies.oneOf("sd", "se");
        double[] means = quantity.read(studies, arguments.text("mean"));
        double[] spreads =
                studies.positive(arguments.text(form), form.equals("sd") ? "A standard deviation" : "A standard error");
        double[] patients = studies.patients();
        double[] sizes = studies.adjusted(patients, arguments.text("n"));
        double total = studies.report(report, "Adjusted size", sizes);
        double mean = 0;
        double variance = 0;
        for (int row = 0; row < sizes.length; row++) {
            double share = sizes[row] / total;
            mean += share * means[row];
            variance += share * spreads[row] * spreads[row] * (form.equals("se") ? patients[row] : 1);
        }
        Univariate law = quantity.withMoments(
                mean,
                Math.sqrt(variance / total),
                new Laws(context.plugins(), arguments.source()),
                studies,
                arguments.text("mean"));
        report.put("adjusted_n", total).put("family", quantity.family());
        return Laws.describe(law, "The pooled mean has a " + quantity.family() + " distribution", report);
    }
}
