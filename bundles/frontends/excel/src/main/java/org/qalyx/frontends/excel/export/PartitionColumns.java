package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.core.states.Partition;
import org.qalyx.core.states.Place;

/** Plans the columns of a partitioned-survival model: each curve, capped by the later ones, and the shares between. */
final class PartitionColumns {
    private final ArmSheet sheet;
    private final Grid grid;
    private final Partition partition;

    PartitionColumns(ArmSheet sheet, Partition partition) {
        this.sheet = sheet;
        this.grid = sheet.grid;
        this.partition = partition;
    }

    void plan() {
        List<Band> capped = new ArrayList<>();
        for (int index = 0; index < partition.boundaries().size(); index++) {
            Partition.Boundary boundary = partition.boundaries().get(index);
            Band own = survival(boundary);
            int later = index + 1;
            capped.add(
                    later == partition.boundaries().size()
                            ? own
                            : grid.add(
                                    Section.CURVES,
                                    boundary.name().text() + ": capped by the later curves",
                                    grid.from(0),
                                    (step, age) -> Entry.of("MIN(" + own.at(step) + ","
                                            + capped.get(later).at(step) + ")")));
        }
        Place first = partition.first();
        Ages sinceStart = new Ages(Ages.Kind.SINCE_START, grid.cycles());
        Band start = grid.add(
                Section.MOVES,
                first.name() + ": arrivals",
                new Band.Extent(Ages.MIXED, 0, 0, false),
                (step, age) -> Entry.of(1));
        sheet.earnings.once(first.name(), "on entry", first.onEntry(), start);
        for (Place state : partition.states()) {
            int index = state.index();
            Band.Extent extent = new Band.Extent(index == 0 ? sinceStart : Ages.MIXED, 0, grid.cycles(), true);
            sheet.earnings.over(
                    state.name(),
                    state,
                    grid.add(
                            Section.OCCUPANCY,
                            state.name(),
                            extent,
                            (step, age) -> Entry.of((index == capped.size()
                                            ? "1"
                                            : capped.get(index).at(step))
                                    + (index == 0
                                            ? ""
                                            : "-" + capped.get(index - 1).at(step)))));
        }
        Place last = partition.last();
        sheet.earnings.once(
                first.name(), "on exit", partition.onExit(), fall(first.name() + ": exits", capped.get(0), sinceStart));
        sheet.earnings.once(
                last.name(),
                "on entry",
                last.onEntry(),
                fall(last.name() + ": arrivals", capped.get(capped.size() - 1), Ages.MIXED));
        Place whole = partition.whole();
        if (!whole.perYear().isEmpty() || !whole.perCycle().isEmpty()) {
            sheet.earnings.over(
                    "whole cohort",
                    whole,
                    grid.add(Section.CURVES, "whole cohort", grid.from(0), (step, age) -> Entry.of(1)));
        }
    }

    private Band survival(Partition.Boundary boundary) {
        String name = boundary.name().text();
        Band survival = grid.reserve(Section.CURVES, name + ": survival at the cycle's end", grid.from(0));
        Band hazard = sheet.terms.forPeople(
                Section.CURVES,
                name + ": hazard over the cycle",
                boundary.curve().increment(),
                survival.opening());
        survival.fill((step, age) ->
                step == 0 ? Entry.of(1) : Entry.of(survival.at(step - 1) + "*EXP(-" + hazard.at(step) + ")"));
        grid.add(
                Section.CHECKS,
                name + " rises",
                hazard.extent,
                (step, age) -> Entry.of("IF(" + hazard.at(step) + "<-1E-9,1,0)"));
        return survival;
    }

    private Band fall(String heading, Band curve, Ages ages) {
        return grid.add(
                Section.MOVES,
                heading,
                new Band.Extent(ages, 1, grid.cycles(), false),
                (step, age) -> Entry.of(curve.at(step - 1) + "-" + curve.at(step)));
    }
}
