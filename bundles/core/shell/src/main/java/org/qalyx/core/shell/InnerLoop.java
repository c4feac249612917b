package org.qalyx.core.shell;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qalyx.api.InputException;
import org.qalyx.api.RandomStream;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Model;
import org.qalyx.api.analysis.Simulation;

/** Carries out {@link Model#sumGiven} for one outer draw, a batch of inner draws at a time. */
record InnerLoop(Model model, Draws outer, int inner, int parts, RandomStream random) {
    private static final int BATCH = 1024;

    /** A worker holds only some of the outer draws, so a draw's row there is not its place among all. */
    Model.Sums run(int row, long place) {
        Map<String, Double> known = new LinkedHashMap<>();
        outer.names().forEach(name -> known.put(name, outer.column(name)[row]));
        int cells = model.strategies().size() * parts;
        Model.Sums sums = new Model.Sums(new double[cells], new double[cells]);
        for (int done = 0; done < inner; done += Math.min(BATCH, inner - done)) {
            Workers.stopIfCancelled();
            Draws batch = model.sampleGiven(
                    known, Math.min(BATCH, inner - done), random.fork(place).fork(done));
            try {
                add(model.evaluate(batch.numberedFrom(outer.first() + place * inner + done)), done, sums);
            } catch (InputException fault) {
                throw fault.during("in the inner loop of a nested run");
            }
        }
        return sums;
    }

    private void add(Simulation batch, int done, Model.Sums sums) {
        for (int strategy = 0; strategy < model.strategies().size(); strategy++) {
            double[] costs = batch.costs(strategy);
            double[] effects = batch.effects(strategy);
            for (int draw = 0; draw < costs.length; draw++) {
                int cell = strategy * parts + (done + draw) % parts;
                sums.costs()[cell] += costs[draw];
                sums.effects()[cell] += effects[draw];
            }
        }
    }
}
