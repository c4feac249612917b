package org.qalyx.methods.evsi.estimators;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Arguments;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.information.EvsiEstimator;
import org.qalyx.api.information.Inquiry;
import org.qalyx.api.information.Study;
import org.qalyx.core.regression.Predictor;
import org.qalyx.core.regression.Regression;

/** Regression of net benefit on the summary of a study simulated for each draw (Strong and others 2015). */
@Component(property = "name=gam")
public final class GamEstimator implements EvsiEstimator {
    private static final int DRAWS_PER_TASK = 512;

    @Override
    public Signature signature() {
        return Signature.of(
                "Regresses net benefit on a simulated study for each draw; takes any prior, and needs no further model runs.");
    }

    @Override
    public EvsiEstimator.Appraisal prepare(
            Arguments arguments, Inquiry inquiry, Study study, Draws values, Setting at) {
        RandomStream random = inquiry.context().random();
        RandomStream data = random.fork("data");
        int draws = values.count();
        return sizes -> {
            List<double[]> summaries = inquiry
                    .context()
                    .inParallel(
                            "Simulated studies",
                            (draws - 1) / DRAWS_PER_TASK + 1,
                            task -> IntStream.range(task * DRAWS_PER_TASK, Math.min(draws, (task + 1) * DRAWS_PER_TASK))
                                    .mapToObj(draw -> study.summarise(
                                            study.simulate(Effort.row(study, values, draw), sizes, data.fork(draw)),
                                            sizes))
                                    .toList())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
            List<Predictor> predictors = IntStream.range(0, summaries.get(0).length)
                    .mapToObj(k -> new Predictor(
                            "summary " + (k + 1) + " of the study",
                            summaries.stream().mapToDouble(one -> one[k]).toArray(),
                            false))
                    .toList();
            return Regression.value(inquiry, predictors, random.fork("regression"), at);
        };
    }
}
