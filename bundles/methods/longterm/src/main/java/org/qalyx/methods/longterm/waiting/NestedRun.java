package org.qalyx.methods.longterm.waiting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;

/** Fixes the revealed parameters at one draw's values and averages over other draws of the rest, as if independent. */
record NestedRun(Model model, Draws draws, Set<String> revealed, Adoption adoption) {
    private static final int ROUND = 100;
    private static final int OUTER_AT_ONCE = 200;
    /** Only the sign of a mean matters, so it gets no more draws once it is this many errors from zero. */
    private static final double SETTLED = 4;

    /** Patients are pooled over a round of inner draws, so each needs only a part of the model's number. */
    private static final int PATIENT_PARTS = 10;

    private static final int FEWEST_PATIENTS = 200;

    Chance chance(int outer, int inner) {
        Mean[] means = new Mean[Math.min(outer, draws.count())];
        Arrays.setAll(means, draw -> new Mean());
        // With nothing hidden, inner draws differ only in their patients, of which there are always more.
        int most = revealed.containsAll(draws.names()) ? inner : Math.min(inner, draws.count());
        int patients = model.patients().orElse(1);
        Model lighter = model.withPatients(Math.min(patients, Math.max(FEWEST_PATIENTS, patients / PATIENT_PARTS)));
        long numbered = draws.first() + draws.count();
        for (int first = 0; first < means.length; first += OUTER_AT_ONCE) {
            int[] open = IntStream.range(first, Math.min(means.length, first + OUTER_AT_ONCE))
                    .toArray();
            for (int done = 0; done < most && open.length > 0; done += ROUND) {
                int size = Math.min(ROUND, most - done);
                round(lighter, numbered, means, open, size);
                numbered += (long) open.length * size;
                open = Arrays.stream(open)
                        .filter(draw -> !means[draw].clears(SETTLED))
                        .toArray();
            }
        }
        double close = Arrays.stream(means).filter(mean -> !mean.clears(2)).count() / (double) means.length;
        return Chance.of("nested", Arrays.stream(means).mapToDouble(Mean::value).toArray(), means.length, close);
    }

    private void round(Model lighter, long firstNumber, Mean[] means, int[] open, int size) {
        int[] outerRows = new int[open.length * size];
        int[] innerRows = new int[outerRows.length];
        for (int row = 0; row < outerRows.length; row++) {
            int outer = open[row / size];
            // Each starts at its own place, so that one unlucky stretch of draws does not shift all the means.
            long start = (long) outer * draws.count() / means.length;
            outerRows[row] = outer;
            innerRows[row] = (int) ((start + means[outer].count() + row % size) % draws.count());
        }
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (String name : draws.names()) {
            double[] column = draws.column(name);
            int[] rows = revealed.contains(name) ? outerRows : innerRows;
            columns.put(
                    name, Arrays.stream(rows).mapToDouble(row -> column[row]).toArray());
        }
        double[] leads = adoption.leads(
                lighter.evaluate(new Draws(columns, outerRows.length, outerRows.length).numberedFrom(firstNumber)));
        for (int row = 0; row < leads.length; row++) {
            means[outerRows[row]].add(leads[row]);
        }
    }
}
