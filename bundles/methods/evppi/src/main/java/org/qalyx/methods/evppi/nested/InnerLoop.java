package org.qalyx.methods.evppi.nested;

import java.util.Map;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;

/** Averages the model's results over draws of all that is not known, a batch at a time. */
record InnerLoop(Model model, int draws) {
    private static final int BATCH = 1024;

    InnerMeans run(Map<String, Double> known, RandomStream random, long firstPatient) {
        InnerMeans means = new InnerMeans(model.strategies().size(), draws);
        for (int done = 0; done < draws; done += BATCH) {
            Draws batch = model.sampleGiven(known, Math.min(BATCH, draws - done), random.fork(done));
            try {
                means.add(model.evaluate(batch.numberedFrom(firstPatient + done)));
            } catch (InputException fault) {
                throw fault.during("in the inner loop of a nested run");
            }
        }
        return means;
    }
}
