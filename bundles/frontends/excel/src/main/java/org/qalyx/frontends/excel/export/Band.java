package org.qalyx.frontends.excel.export;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One quantity over the cycles: a column, or in a tunnel a column for each {@code state_cycle}. Step 0 is time zero. */
final class Band {
    /** Gives a cell's content. It is called only once every band has its place, so it may refer to any. */
    interface Filler {
        Entry at(int step, int age);
    }

    /**
     * Which cells a band has.
     *
     * @param atEnd whether its people are those at the end of the step, who are a cycle older than during it
     */
    record Extent(Ages ages, int firstStep, int lastStep, boolean atEnd) {
        Extent mixed() {
            return new Extent(Ages.MIXED, firstStep, lastStep, atEnd);
        }

        boolean covers(int step) {
            return step >= firstStep && step <= lastStep;
        }

        int firstAge(int step) {
            return ages.first(atEnd ? step + 1 : step);
        }

        int lastAge(int step) {
            return ages.last(atEnd ? step + 1 : step);
        }
    }

    final Section section;
    final String heading;
    final Extent extent;
    private final Grid grid;
    private final @Nullable Band earlier;
    private Filler filler;
    private int column;

    Band(Grid grid, Section section, String heading, Extent extent, Filler filler) {
        this(grid, section, heading, extent, filler, null);
    }

    private Band(Grid grid, Section section, String heading, Extent extent, Filler filler, @Nullable Band earlier) {
        this.grid = grid;
        this.section = section;
        this.heading = heading;
        this.extent = extent;
        this.filler = filler;
        this.earlier = earlier;
    }

    /** Returns these people as they begin the next cycle: a view of the row above, with no cells of its own. */
    Band opening() {
        return new Band(grid, section, heading, new Extent(extent.ages(), 1, extent.lastStep(), false), filler, this);
    }

    void fill(Filler content) {
        filler = content;
    }

    void place(int firstColumn) {
        column = firstColumn;
    }

    Entry content(int step, int age) {
        return filler.at(step, age);
    }

    int column(int age) {
        return column + (extent.ages().isTunnel() ? age - 1 : 0);
    }

    boolean has(int step, int age) {
        return extent.covers(step) && age >= extent.firstAge(step) && age <= extent.lastAge(step);
    }

    /** Returns a cell's address. A band of one column has the same for every age. */
    String at(int step, int age) {
        return earlier != null ? earlier.at(step - 1, age) : grid.address(step, column(age));
    }

    String at(int step) {
        return at(step, 1);
    }

    /** Returns the sum over all ages. */
    String total(int step) {
        int last = extent.lastAge(step);
        return extent.ages().isTunnel() && last > 1 ? "SUM(" + span(step, last) + ")" : at(step);
    }

    /** Returns what these people earn at the given amounts each. */
    String times(Band amounts, int step) {
        int last = extent.lastAge(step);
        return amounts.extent.ages().isTunnel() && last > 1
                ? "SUMPRODUCT(" + span(step, last) + "," + amounts.span(step, last) + ")"
                : total(step) + "*" + amounts.at(step);
    }

    /** Returns the range of all the band's cells. */
    String whole() {
        return at(extent.firstStep()) + ":"
                + at(extent.lastStep(), extent.ages().longest());
    }

    long cells() {
        return IntStream.rangeClosed(extent.firstStep(), extent.lastStep())
                .mapToLong(step -> extent.lastAge(step) - extent.firstAge(step) + 1L)
                .sum();
    }

    private String span(int step, int lastAge) {
        return at(step, 1) + ":" + at(step, lastAge);
    }
}
