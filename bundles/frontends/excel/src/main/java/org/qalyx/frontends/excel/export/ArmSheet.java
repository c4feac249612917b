package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qalyx.api.Arguments;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.Partition;
import org.qalyx.core.states.Place;
import org.qalyx.core.workbook.SheetWriter;
import org.qalyx.frontends.excel.cells.Cells;

/** The sheet of one strategy in one subgroup, planned from the description that its engine reads. */
final class ArmSheet {
    static final List<String> TYPES = List.of("tree", "markov", "partitioned-survival");

    final Grid grid;
    final Terms terms;
    final Earnings earnings;
    final SheetWriter sheet;
    private final String title;
    private final Optional<Calendar> calendar;
    private final List<Band> totals;
    private final List<String> remarks = new ArrayList<>();

    ArmSheet(SheetWriter sheet, String title, Arguments structure, Scope scope, Cells cells, Settings settings) {
        this.sheet = sheet;
        this.title = title;
        String type = structure.source().get("type").text();
        Optional<Counting> counting =
                type.equals("tree") ? Optional.empty() : Optional.of(Counting.read(structure, scope));
        grid = new Grid(counting.map(Counting::timeline));
        calendar = counting.isEmpty()
                ? Optional.empty()
                : Optional.of(new Calendar(grid, counting.get(), scope.outcomes(), settings));
        terms = new Terms(grid, cells, calendar);
        earnings = new Earnings(grid, terms, scope.outcomes(), calendar);
        switch (type) {
            case "tree" -> new NetworkColumns(this, Network.readTree(structure, scope)).plan();
            case "markov" -> new NetworkColumns(this, Network.readCohort(structure, scope)).plan();
            default -> new PartitionColumns(this, Partition.read(structure, scope)).plan();
        }
        totals = earnings.settle();
        grid.arrange();
    }

    Calendar calendar() {
        return calendar.orElseThrow();
    }

    void shortTunnel(Place state, int cycles) {
        remarks.add("The state '" + state.name() + "' has columns for a stay of " + cycles
                + (cycles == 1 ? " cycle" : " cycles")
                + ". A shorter stay works; a longer one counts as an impossible value.");
    }

    List<String> remarks() {
        return remarks;
    }

    void write() {
        grid.write(sheet, title);
    }

    /** Returns the formula by which another sheet reads an outcome's total. */
    String total(int outcome) {
        return "SUM(" + sheet.prefix() + totals.get(outcome).whole() + ")";
    }

    Optional<String> impossible() {
        return grid.whole(Section.CHECKS).map(range -> "SUM(" + sheet.prefix() + range + ")");
    }
}
