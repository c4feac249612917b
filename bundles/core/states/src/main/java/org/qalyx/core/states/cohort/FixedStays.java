package org.qalyx.core.states.cohort;

import java.util.Arrays;
import java.util.List;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Meaning;

/** A state's {@code after} exits. The shortest wins, and among equals the first written. */
final class FixedStays {
    private final Lanes lanes;
    private final Input[] lengths;
    private final Passage[] passages;
    private final double cycleLength;
    private final Memo deadlines;
    private final double[] due;

    FixedStays(Site site, List<Exit> exits, double cycleLength, Traffic traffic) {
        List<Input> inputs = exits.stream()
                .map(exit -> new Input(site, exit, Meaning.STAY, 1))
                .toList();
        this.lanes = site.lanes();
        this.lengths = inputs.toArray(Input[]::new);
        this.passages =
                exits.stream().map(exit -> new Passage(site, exit, traffic)).toArray(Passage[]::new);
        this.cycleLength = cycleLength;
        this.deadlines = new Memo(site, Level.of(inputs), lengths.length + 1, this::fill);
        this.due = new double[lanes.size()];
    }

    /** In lanes where the stay runs out, sends off the given share who are left, and empties {@code people}. */
    void act(double[] people, double[] left) {
        int cycle = lanes.cycle();
        int stateCycle = lanes.stateCycle();
        // The length is settled in the first cycle of the stay, even if its formula changes later.
        lanes.moveTo(cycle - stateCycle + 1, 1);
        for (Input length : lengths) {
            length.valuesFor(people);
        }
        Sheet sheet = deadlines.get();
        lanes.moveTo(cycle, stateCycle);
        double[] last = sheet.column(lengths.length);
        boolean anyDue = false;
        for (int i = 0; i < due.length; i++) {
            due[i] = 0;
            if (last[i] <= stateCycle) {
                due[i] = people[i] * left[i];
                people[i] = 0;
                anyDue = true;
            }
        }
        for (int j = 0; anyDue && j < passages.length; j++) {
            passages[j].carry(due, sheet.column(j));
        }
    }

    /** Fills in 1 for the exit that wins and 0 for the others, and then the last cycle of the stay. */
    private void fill(Sheet sheet) {
        double[][] years = new double[lengths.length][];
        Arrays.setAll(years, j -> lengths[j].values());
        for (int i = 0; i < due.length; i++) {
            int shortest = 0;
            for (int j = 0; j < years.length; j++) {
                sheet.column(j)[i] = 0;
                shortest = years[j][i] < years[shortest][i] ? j : shortest;
            }
            sheet.column(shortest)[i] = 1;
            sheet.column(years.length)[i] = Exit.lastCycle(years[shortest][i], cycleLength);
        }
    }
}
