package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.Subgroup;

/**
 * One block of draws, evaluated.
 *
 * @param whole a ledger for each strategy: the mean by share of the subgroups
 */
record BlockResults(int firstDraw, List<Ledger> whole, List<SubgroupResults> bySubgroup) {
    static BlockResults combine(
            CompiledModel model, List<Subgroup> subgroups, int firstDraw, List<SubgroupResults> bySubgroup) {
        if (subgroups.size() == 1) {
            return new BlockResults(firstDraw, bySubgroup.get(0).ledgers(), bySubgroup);
        }
        List<Ledger> whole = new ArrayList<>();
        for (Ledger like : bySubgroup.get(0).ledgers()) {
            Ledger mean = new Ledger(model, like.lanes, like.tracing());
            for (int group = 0; group < subgroups.size(); group++) {
                mean.include(
                        bySubgroup.get(group).ledgers().get(whole.size()),
                        subgroups.get(group).share());
            }
            whole.add(mean);
        }
        return new BlockResults(firstDraw, whole, bySubgroup);
    }

    /** Returns the number of draws that each warning concerns, in any strategy. */
    Map<String, Integer> warnings() {
        Map<String, BitSet> lanes = new LinkedHashMap<>();
        whole.forEach(ledger -> ledger.warnings.forEach((message, affected) ->
                lanes.computeIfAbsent(message, absent -> new BitSet()).or(affected)));
        Map<String, Integer> counts = new LinkedHashMap<>();
        lanes.forEach((message, affected) -> counts.put(message, affected.cardinality()));
        return counts;
    }
}
