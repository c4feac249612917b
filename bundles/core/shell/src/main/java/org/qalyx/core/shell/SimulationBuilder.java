package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.analysis.Draws;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/** Gathers blocks of results into a {@link Simulation}. Blocks may be stored from several threads. */
final class SimulationBuilder {
    private final CompiledModel model;
    private final List<Subgroup> subgroups;
    private final Draws draws;
    private final double[][][] whole;
    private final List<double[][][]> bySubgroup = new ArrayList<>();

    SimulationBuilder(CompiledModel model, List<Subgroup> subgroups, Draws draws) {
        this.model = model;
        this.subgroups = subgroups;
        this.draws = draws;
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

    /** Stores a block, and returns the number of its draws that each warning concerns. */
    Map<String, Integer> store(BlockResults block) {
        copy(block.whole(), whole, block.firstDraw());
        for (int group = 0; subgroups.size() > 1 && group < subgroups.size(); group++) {
            copy(block.bySubgroup().get(group), bySubgroup.get(group), block.firstDraw());
        }
        return block.warnings();
    }

    Simulation build(List<Map<String, Integer>> warningsByBlock) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        warningsByBlock.forEach(block -> block.forEach((message, count) -> counts.merge(message, count, Integer::sum)));
        List<String> warnings = new ArrayList<>();
        counts.forEach((message, count) -> warnings.add(
                draws.count() == 1
                        ? message
                        : message + " This affects " + count + " of " + draws.count() + " draws."));
        Map<String, Simulation> parts = new LinkedHashMap<>();
        for (int group = 0; group < subgroups.size(); group++) {
            if (!subgroups.get(group).name().isEmpty()) {
                parts.put(subgroups.get(group).name(), simulation(bySubgroup.get(group)));
            }
        }
        return simulation(whole).withSubgroups(parts).withWarnings(warnings);
    }

    private Simulation simulation(double[][][] totals) {
        return new Simulation(draws, model.strategies(), model.outcomeNames(), model.decision(), totals);
    }

    private double[][][] newTotals() {
        return new double[model.strategies().size()][model.outcomes().size()][draws.count()];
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
