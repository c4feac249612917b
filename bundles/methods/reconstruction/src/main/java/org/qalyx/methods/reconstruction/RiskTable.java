package org.qalyx.methods.reconstruction;

import java.util.Arrays;
import java.util.Optional;
import org.qalyx.api.Arguments;
import org.qalyx.api.DataTable;
import org.qalyx.api.Faults;
import org.qalyx.api.Limits;
import org.qalyx.api.Wording;

/** Numbers at risk just before each of some rising times, of which the first is 0. */
record RiskTable(double[] times, int[] counts) {
    /** A table that reaches this many times as far as the curve is more likely in another unit. */
    private static final double FURTHEST = 1.5;

    static RiskTable read(Arguments arguments, DigitisedCurve curve, Limits limits, Repairs repairs) {
        boolean stated = arguments.has("patients");
        int patients = stated ? arguments.integer("patients") : 0;
        limits.require("reconstructed_patients", patients, arguments.setting("patients"));
        if (!arguments.has("at_risk")) {
            if (!stated) {
                throw arguments.fault(
                        "at_risk",
                        "The number of patients is not known.",
                        "Give the numbers at risk with --at-risk FILE, or failing that --patients N.");
            }
            return new RiskTable(new double[] {0}, new int[] {patients});
        }
        DataTable table = arguments.table("at_risk");
        String time = arguments.text("risk_time");
        String count = arguments.text("risk_count");
        Faults faults = new Faults();
        faults.check(() -> table.numbers(time));
        faults.check(() -> table.numbers(count));
        faults.throwIfAny();
        double[] times = table.numbers(time);
        double[] counts = table.numbers(count);
        int added = stated && times.length > 0 && times[0] > 0 ? 1 : 0;
        if (times.length == 0 || (added == 0 && times[0] != 0)) {
            throw table.fault(
                    times.length == 0 ? -1 : 0,
                    time,
                    "The numbers at risk do not start at time 0.",
                    "Start with a row for time 0, or give that number with --patients.");
        }
        if (stated && added == 0 && counts[0] != patients) {
            throw table.fault(0, count, "This differs from --patients " + patients + ".", "Correct one of them.");
        }
        RiskTable risk = new RiskTable(new double[times.length + added], new int[times.length + added]);
        risk.counts[0] = patients;
        for (int row = 0; row < times.length; row++) {
            int i = row + added;
            risk.times[i] = times[row] + 0.0;
            risk.counts[i] = (int) counts[row];
            if (counts[row] != Math.rint(counts[row]) || counts[row] < (i == 0 ? 1 : 0)) {
                faults.add(table.fault(
                        row,
                        count,
                        Wording.number(counts[row]) + " cannot be the number at risk.",
                        "Give whole numbers of patients, starting with at least 1."));
            } else if (i > 0 && risk.times[i] <= risk.times[i - 1]) {
                faults.add(table.fault(
                        row, time, "This time is not after the one before.", "List one arm, in order of time."));
            } else if (i > 0 && risk.counts[i] > risk.counts[i - 1]) {
                faults.add(table.fault(
                        row,
                        count,
                        "The number at risk rises from " + risk.counts[i - 1] + " to " + risk.counts[i] + ".",
                        "Check it against the figure. Curves with late entry cannot be rebuilt."));
            }
        }
        faults.throwIfAny();
        limits.require("reconstructed_patients", counts[0], arguments.setting("at_risk"));
        for (int i = 1; i < risk.size(); i++) {
            Optional<String> conflict = risk.conflict(i, curve);
            if (conflict.isPresent()) {
                throw table.fault(
                        i - added,
                        count,
                        "The number at risk contradicts the curve: " + conflict.get() + ".",
                        "Check that both are for the same arm and in the same unit of time, and that the curve's"
                                + " last point is at its very end.");
            }
            if (risk.counts[i] > 0 && risk.times[i] > curve.end() + curve.slack()) {
                repairs.note(table, i - added, time, "The curve ends while some are at risk, and was continued flat.");
            }
        }
        return risk;
    }

    int size() {
        return times.length;
    }

    /** Returns the last row with anyone at risk. */
    int lastOccupied() {
        return (int) Arrays.stream(counts).filter(count -> count > 0).count() - 1;
    }

    /** Everyone who has the event leaves the risk set, so it must shrink at least as fast as the curve falls. */
    private Optional<String> conflict(int i, DigitisedCurve curve) {
        String when = " at time " + Wording.number(times[i]);
        if (counts[i] == 0) {
            boolean falls = curve.at(times[i] + curve.slack()) - curve.at(curve.end()) > DigitisedCurve.SLIP;
            return falls ? Optional.of("nobody is at risk" + when + ", yet it falls later") : Optional.empty();
        }
        if (times[i] > FURTHEST * curve.end()) {
            return Optional.of("it ends at " + Wording.number(curve.end()) + ", yet some are at risk" + when);
        }
        double reached = curve.at(times[i] - curve.slack());
        for (int from : new int[] {i - 1, 0}) {
            double start = from == 0 ? 1 : curve.at(times[from] + curve.slack());
            if (start * counts[i] / counts[from] > reached + DigitisedCurve.SLIP) {
                return Optional.of("its fall leaves about " + Math.round(counts[from] * reached / start) + " of the "
                        + counts[from] + " from time " + Wording.number(times[from]) + ", not " + counts[i] + when);
            }
        }
        return Optional.empty();
    }
}
