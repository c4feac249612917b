package org.qalyx.methods.reconstruction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.Wording;

/** Reads digitised points, repairing slips of the hand and refusing anything larger. */
final class CurveReader {
    private static final double LEAST_PERCENTAGE = 1.5;
    private static final double SHORTEST = 1e-9;
    private static final double LONGEST = 1e12;
    private static final int MOST_FAULTS = 20;

    private final DataTable table;
    private final String timeColumn;
    private final String survivalColumn;
    private final Repairs repairs;
    private final Faults faults = new Faults();
    private int faultCount;

    private record Point(int row, double time, double survival) {}

    CurveReader(DataTable table, String timeColumn, String survivalColumn, Repairs repairs) {
        this.table = table;
        this.timeColumn = timeColumn;
        this.survivalColumn = survivalColumn;
        this.repairs = repairs;
    }

    DigitisedCurve read() {
        Optional<double[]> times = faults.attempt(() -> table.numbers(timeColumn));
        Optional<double[]> values = faults.attempt(() -> table.numbers(survivalColumn));
        faults.throwIfAny();
        double end = Arrays.stream(times.orElseThrow()).max().orElse(0);
        if (end < SHORTEST) {
            throw table.fault(-1, timeColumn, "The curve has no point after time 0.", "Give a row for each step.");
        }
        double slack = DigitisedCurve.TIME_SLIP * end;
        List<Point> points = inRange(times.orElseThrow(), proportions(values.orElseThrow()), slack);
        faults.throwIfAny();
        points = ordered(points);
        checkRises(points, slack);
        faults.throwIfAny();
        // Sorting the heights puts swapped corners of a step right, and unlike a running minimum has no downward bias.
        return new DigitisedCurve(
                points.stream().mapToDouble(Point::time).toArray(),
                points.stream()
                        .mapToDouble(point -> -point.survival())
                        .sorted()
                        .map(negated -> -negated)
                        .toArray());
    }

    private double[] proportions(double[] values) {
        // A majority decides, so that one mistyped proportion is a fault and does not rescale the rest.
        long large = Arrays.stream(values).filter(s -> s > LEAST_PERCENTAGE).count();
        if (2 * large <= Arrays.stream(values).filter(s -> s > 0).count()) {
            return values;
        }
        repairs.note(table, -1, survivalColumn, "Survival was read as percentages and divided by 100.");
        return Arrays.stream(values).map(s -> s / 100).toArray();
    }

    private List<Point> inRange(double[] times, double[] values, double slack) {
        List<Point> points = new ArrayList<>();
        for (int row = 0; row < times.length; row++) {
            double time = Math.max(0, times[row]);
            double survival = time == 0 ? 1 : Math.max(0, Math.min(1, values[row]));
            if (times[row] < -slack || time > LONGEST) {
                refuse(row, timeColumn, "The time is " + Wording.number(times[row]) + ".", "Use times from 0 to 1e12.");
            } else if (times[row] < 0) {
                repairs.note(table, row, timeColumn, "A time slightly below 0 was set to 0.");
            }
            if (values[row] < -DigitisedCurve.SLIP || values[row] > 1 + DigitisedCurve.SLIP) {
                refuse(
                        row,
                        survivalColumn,
                        "Survival of " + cell(row) + " is out of range.",
                        "Give all points from 0 to 1, or all from 0 to 100.");
            } else if (survival - values[row] > DigitisedCurve.SLIP) {
                refuse(
                        row,
                        survivalColumn,
                        "Survival at time 0 is " + cell(row) + ", but a curve starts with everyone.",
                        "Check the axes. For cumulative incidence give 1 minus it; put a first drop just after 0.");
            } else if (survival != values[row]) {
                String repair = time == 0
                        ? "Survival at time 0 was set to 1."
                        : "Survival slightly outside 0 to 1 was moved to that limit.";
                repairs.note(table, row, survivalColumn, repair);
            }
            points.add(new Point(row, time, survival));
        }
        return points;
    }

    private List<Point> ordered(List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).time() < points.get(i - 1).time()) {
                repairs.note(table, i, timeColumn, "A point out of order was sorted by time.");
            }
        }
        points.sort(Comparator.comparingDouble(Point::time).thenComparingDouble(point -> -point.survival()));
        List<Point> kept = new ArrayList<>();
        if (points.get(0).time() > 0) {
            repairs.note(table, -1, timeColumn, "The starting point (0, 1) was added.");
            kept.add(new Point(-1, 0, 1));
        }
        Point last = null;
        for (Point point : points) {
            if (last != null && last.time() == point.time() && last.survival() == point.survival()) {
                repairs.note(table, point.row(), timeColumn, "A repeated point was dropped.");
            } else {
                kept.add(point);
            }
            last = point;
        }
        return kept;
    }

    /** Points close in time may be the two corners of one step, so each is compared with clearly earlier ones. */
    private void checkRises(List<Point> points, double slack) {
        Point lowest = points.get(0);
        Point blamed = null;
        int earlier = 0;
        for (int i = 1; i < points.size(); i++) {
            Point point = points.get(i);
            for (; points.get(earlier).time() < point.time() - slack; earlier++) {
                lowest = points.get(earlier).survival() < lowest.survival() ? points.get(earlier) : lowest;
            }
            if (point.survival() > lowest.survival() + DigitisedCurve.SLIP && !lowest.equals(blamed)) {
                blamed = lowest;
                refuse(
                        point.row(),
                        survivalColumn,
                        "Survival rises from " + cell(lowest.row()) + " at time " + Wording.number(lowest.time())
                                + " to " + cell(point.row()) + " at time " + Wording.number(point.time()) + ".",
                        "Correct or remove one of the two points, and keep to one curve in a file.");
            } else if (point.survival() > points.get(i - 1).survival()) {
                repairs.note(table, point.row(), survivalColumn, "A rise was removed by sorting the points' heights.");
            }
        }
    }

    private String cell(int row) {
        return table.select(new int[] {row}).texts(survivalColumn).get(0);
    }

    private void refuse(int row, String column, String cause, String remedy) {
        faults.add(table.fault(row, column, cause, remedy));
        if (++faultCount == MOST_FAULTS) {
            faults.throwIfAny();
        }
    }
}
