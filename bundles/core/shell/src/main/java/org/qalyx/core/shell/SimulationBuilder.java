package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/** Gathers blocks of results into a {@link Simulation}. Blocks must be stored in order. */
final class SimulationBuilder {
    private final CompiledModel model;
    private final List<Subgroup> subgroups;
    private final Draws draws;
    private final Workers workers;
    private final double[][][] whole;
    private final List<double[][][]> bySubgroup = new ArrayList<>();

    private final Map<String, Integer> warned = new LinkedHashMap<>();
    private final PooledNoise noise;

    /** Takes the number of patients in each draw, or 0 for a cohort. */
    SimulationBuilder(Workload work, int patients, Workers workers) {
        this.workers = workers;
        this.model = work.model();
        this.subgroups = work.subgroups();
        this.draws = work.draws();
        this.noise = new PooledNoise(work, patients);
        this.whole = newTotals();
        subgroups.forEach(subgroup -> bySubgroup.add(subgroups.size() == 1 ? whole : newTotals()));
    }

    /** Refuses at once what would run out of memory later. */
    static void requireMemory(CompiledModel model, int draws) {
        int groups = model.subgroups().size();
        double results = (double) model.strategies().size() * model.outcomes().size() * (groups > 1 ? groups + 1 : 1);
        double megabytes = Double.BYTES * (model.columns().size() + results) * draws / 1e6;
        double available = 0.7 * Runtime.getRuntime().maxMemory() / 1e6;
        if (megabytes > available) {
            throw model.source()
                    .find("analyses")
                    .orElse(model.source())
                    .fault(
                            draws + " draws of this model need " + Math.round(megabytes) + " MB, and "
                                    + Math.round(available) + " MB are available.",
                            "Use fewer draws, or allow more memory, as with QALYX_JAVA_OPTS=-Xmx8g.");
        }
    }

    void store(BlockResults block) {
        copy(block.whole(), whole, block.firstDraw());
        for (int group = 0; subgroups.size() > 1 && group < subgroups.size(); group++) {
            copy(block.bySubgroup().get(group).ledgers(), bySubgroup.get(group), block.firstDraw());
        }
        block.warnings().forEach((message, count) -> warned.merge(message, count, Integer::sum));
        noise.add(block);
    }

    Simulation build() {
        List<String> warnings = new ArrayList<>();
        warned.forEach((message, count) -> warnings.add(
                draws.count() == 1
                        ? message
                        : message + " This affects " + count + " of " + draws.count() + " draws."));
        Map<String, Simulation> parts = new LinkedHashMap<>();
        for (int group = 0; group < subgroups.size(); group++) {
            if (!subgroups.get(group).name().isEmpty()) {
                parts.put(
                        subgroups.get(group).name(),
                        noise.inSubgroup(
                                group,
                                simulation(
                                        bySubgroup.get(group),
                                        subgroups.get(group).share())));
            }
        }
        double share = subgroups.size() == 1 ? subgroups.get(0).share() : 1;
        return noise.overall(simulation(whole, share)).withSubgroups(parts).withWarnings(warnings);
    }

    private Simulation simulation(double[][][] totals, double share) {
        return new Simulation(
                draws,
                model.strategies(),
                model.outcomeNames(),
                model.decision().forShare(share),
                totals);
    }

    private double[][][] newTotals() {
        double[][][] totals = new double[model.strategies().size()][][];
        Arrays.setAll(totals, strategy -> workers.newColumns(model.outcomes().size(), draws.count()));
        return totals;
    }

    private static void copy(List<Ledger> ledgers, double[][][] into, int firstDraw) {
        for (int strategy = 0; strategy < into.length; strategy++) {
            Ledger ledger = ledgers.get(strategy);
            for (int outcome = 0; outcome < ledger.totals.length; outcome++) {
                System.arraycopy(ledger.totals[outcome], 0, into[strategy][outcome], firstDraw, ledger.lanes);
            }
        }
    }
}
