package org.qalyx.methods.longterm.waiting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Context;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;

/** Fixes the revealed parameters at one draw's values, and averages over draws of the rest given those. */
record NestedRun(Model model, Draws draws, List<String> revealed, Adoption adoption) {
    private static final int ROUND = 100;

    /** Only the sign of a mean matters, so it gets no more draws once it is this many errors from zero. */
    private static final double SETTLED = 4;

    /** Patients are pooled over a round of inner draws, so each needs only a part of the model's number. */
    private static final int PATIENT_PARTS = 10;

    private static final int FEWEST_PATIENTS = 200;

    Chance chance(int outer, int inner, Context context) {
        int patients = model.patients().orElse(1);
        Model lighter = model.withPatients(Math.min(patients, Math.max(FEWEST_PATIENTS, patients / PATIENT_PARTS)));
        RandomStream random = context.random();
        List<Mean> means = context.inParallel(
                "Nested run", Math.min(outer, draws.count()), draw -> lead(lighter, draw, inner, random.fork(draw)));
        double close = means.stream().filter(mean -> !mean.clears(2)).count() / (double) means.size();
        return Chance.of("nested", means.stream().mapToDouble(Mean::value).toArray(), means.size(), close);
    }

    private Mean lead(Model lighter, int draw, int inner, RandomStream random) {
        Map<String, Double> known = new LinkedHashMap<>();
        revealed.forEach(name -> known.put(name, draws.column(name)[draw]));
        long firstNumber = draws.first() + draws.count() + (long) draw * inner;
        Mean mean = new Mean();
        for (int done = 0; done < inner && !mean.clears(SETTLED); done += ROUND) {
            Draws round = lighter.sampleGiven(known, Math.min(ROUND, inner - done), random.fork(done));
            for (double lead : adoption.leads(lighter.evaluate(round.numberedFrom(firstNumber + done)))) {
                mean.add(lead);
            }
        }
        return mean;
    }
}
