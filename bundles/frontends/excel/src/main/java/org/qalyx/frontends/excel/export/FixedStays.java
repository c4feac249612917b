package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Place;

/** The columns for a state's {@code after} exits. A length is settled in the first cycle of the stay. */
final class FixedStays {
    private final ArmSheet sheet;
    private final Band people;
    private final Band.Extent starts;
    private final List<Band> lengths = new ArrayList<>();
    private final Band lastCycle;

    FixedStays(ArmSheet sheet, Place state, Band people) {
        this.sheet = sheet;
        this.people = people;
        Ages ages = people.extent.ages();
        starts = new Band.Extent(Ages.MIXED, 1, ages.isTunnel() ? sheet.grid.cycles() : 1, false);
        lastCycle = sheet.grid.reserve(Section.MOVES, state.name() + ": cycles in a stay that begins now", starts);
        lastCycle.fill((step, age) -> Entry.of(
                "MAX(1,ROUNDUP(" + shortest(step) + "/" + sheet.calendar().cycleLength() + "-1E-9,0))"));
        sheet.grid.add(
                Section.CHECKS,
                state.name() + ": negative stay",
                starts,
                (step, age) -> Entry.of("IF(" + shortest(step) + "<-1E-9,1,0)"));
    }

    void add(String name, Exit exit) {
        lengths.add(sheet.terms.band(
                Section.MOVES, name + ": years of stay", exit.formula(), starts, (step, age) -> people.at(step, 1)));
    }

    /** Returns the condition that the stay of those of an age has run out. */
    String isOver(int step, int age) {
        return lastCycle.at(step - age + 1) + "<=" + age;
    }

    /** Returns the condition that it has, and that one exit takes them. */
    String takes(int exit, int step, int age) {
        int start = step - age + 1;
        List<String> conditions = new ArrayList<>(List.of(isOver(step, age)));
        for (int other = 0; other < lengths.size(); other++) {
            if (other != exit) {
                conditions.add(lengths.get(exit).at(start)
                        + (other < exit ? "<" : "<=")
                        + lengths.get(other).at(start));
            }
        }
        return conditions.size() == 1 ? conditions.get(0) : "AND(" + String.join(",", conditions) + ")";
    }

    private String shortest(int step) {
        return lengths.stream().map(length -> length.at(step)).collect(Collectors.joining(",", "MIN(", ")"));
    }
}
