package org.qalyx.methods.markov;

import java.util.Arrays;
import org.qalyx.core.numerics.Vectors;

/**
 * A state's occupancy: one row for each step in which people arrived who are still there, oldest first, or one row in
 * all if time in state does not matter. Rows age without being moved, and an emptied one is used again.
 */
final class Rows {
    private static final int VACANT = -1;

    private final int size;
    private final boolean clocked;
    private final double[] total;
    private double[][] people = new double[1][];
    private int[] arrived = new int[1];
    private int count;
    private boolean totalled;

    Rows(int size, boolean clocked) {
        this.size = size;
        this.clocked = clocked;
        this.total = new double[clocked ? size : 0];
    }

    int count() {
        return count;
    }

    double[] people(int row) {
        return people[row];
    }

    /** Returns a row's {@code state_cycle} in the occupancy after the given number of cycles. */
    int stateCycle(int row, int step) {
        return clocked ? step - arrived[row] + 1 : 1;
    }

    void add(int step, double[] arrivals) {
        totalled = false;
        if (!clocked && count == 1) {
            Vectors.add(arrivals, people[0], size);
            return;
        }
        if (count == people.length) {
            people = Arrays.copyOf(people, 2 * count);
            arrived = Arrays.copyOf(arrived, 2 * count);
        }
        if (people[count] == null) {
            people[count] = new double[size];
        }
        System.arraycopy(arrivals, 0, people[count], 0, size);
        arrived[count++] = step;
    }

    void vacate(int row) {
        arrived[row] = VACANT;
    }

    /** Ends a cycle's departures: drops the vacated rows, keeping the order of the others and so of every sum. */
    void closeUp() {
        totalled = false;
        int kept = 0;
        for (int row = 0; row < count; row++) {
            if (arrived[row] != VACANT) {
                if (kept < row) {
                    double[] spare = people[kept];
                    people[kept] = people[row];
                    people[row] = spare;
                    arrived[kept] = arrived[row];
                }
                kept++;
            }
        }
        count = kept;
    }

    /** Returns the sum of the rows, of which there must be at least one. */
    double[] total() {
        if (count == 1) {
            return people[0];
        }
        if (!totalled) {
            System.arraycopy(people[0], 0, total, 0, size);
            for (int row = 1; row < count; row++) {
                Vectors.add(people[row], total, size);
            }
            totalled = true;
        }
        return total;
    }
}
