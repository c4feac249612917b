package org.qalyx.methods.reconstruction;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Chart;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.api.survival.SurvivalData;
import org.qalyx.core.numerics.ProductLimit;

/** Compares rebuilt patients with what was published, from the patients alone. */
final class Agreement {
    private static final double POOR_GAP = 0.03;
    private static final double POOR_EVENTS = 0.02;
    private static final double COARSE = 0.05;
    private static final int MANY_TIED = 5;
    private static final int MOST_POINTS = 1000;

    private final DigitisedCurve curve;
    private final SurvivalData patients;
    private final ProductLimit rebuilt;

    Agreement(DigitisedCurve curve, SurvivalData patients) {
        this.curve = curve;
        this.patients = patients;
        rebuilt = ProductLimit.of(patients);
    }

    int events() {
        return (int) Arrays.stream(rebuilt.events()).sum();
    }

    void describe(RiskTable risk, OptionalInt reported, Result into) {
        survival(into);
        atRisk(risk, into);
        into.put("reported_events", reported.isPresent() ? reported.getAsInt() : null);
        if (reported.isPresent()) {
            String counts = "The rebuilt data have " + events() + " events; " + reported.getAsInt() + " were reported.";
            if (Math.abs(events() - reported.getAsInt()) > Math.max(1, POOR_EVENTS * reported.getAsInt())) {
                into.warn(counts + " Check that the count is for this arm, outcome and data cut.");
            }
            into.say(counts);
        }
        for (int i = 0; i < rebuilt.size(); i++) {
            double time = rebuilt.times()[i];
            double previous = curve.times()[Math.max(0, DigitisedCurve.count(curve.times(), time, false) - 1)];
            boolean cornered = curve.survival()[
                            Math.min(curve.times().length - 1, DigitisedCurve.count(curve.times(), time, false))]
                    > curve.at(previous) - COARSE;
            if (rebuilt.events()[i] >= MANY_TIED && time - previous > COARSE * curve.end() && !cornered) {
                into.warn("The points are far apart: " + (int) rebuilt.events()[i] + " events were all put at time "
                        + Wording.number(time) + ". Unless the curve has one step there, this overstates survival;"
                        + " digitise every step.");
                break;
            }
        }
        into.add(overlay());
    }

    private void survival(Result into) {
        double gap = 0;
        double where = 0;
        // Both are step curves, so the gap is greatest just after a step of one of them.
        for (double[] steps : List.of(curve.times(), rebuilt.times())) {
            for (double time : steps) {
                double here = Math.abs(curve.at(time) - rebuilt.survivalAt(time));
                if (here > gap) {
                    gap = here;
                    where = time;
                }
            }
        }
        into.put("largest_gap", gap).put("largest_gap_time", where);
        String finding = "The largest gap between the digitised and the rebuilt survival is "
                + Wording.number(Math.rint(gap * 1e4) / 1e4) + ", at time " + Wording.number(where) + ".";
        into.say(finding);
        if (gap > POOR_GAP) {
            into.warn(
                    "Agreement is poor. " + finding + " Look at the overlay; a gap is less serious where few remain.");
        }
    }

    private void atRisk(RiskTable risk, Result into) {
        Table table = new Table("at_risk", "Numbers at risk")
                .column("Time", Table.Format.NUMBER)
                .column("Reported", Table.Format.COUNT)
                .column("Rebuilt", Table.Format.COUNT);
        int matched = 0;
        for (int i = 0; i < risk.size(); i++) {
            int count = patients.size() - DigitisedCurve.count(patients.times(), risk.times()[i], false);
            table.row(risk.times()[i], risk.counts()[i], count);
            matched += count == risk.counts()[i] ? 1 : 0;
        }
        into.put("at_risk_reproduced", matched == risk.size()).add(table);
        if (matched < risk.size()) {
            into.warn("Only " + matched + " of the " + risk.size() + " numbers at risk are reproduced.");
        }
    }

    private Chart overlay() {
        double[] x = thin(curve.times());
        double[] steps = thin(Stream.of(new double[] {0}, rebuilt.times(), new double[] {rebuilt.lastFollowUp()})
                .flatMapToDouble(Arrays::stream)
                .toArray());
        return new Chart("overlay", "Digitised and rebuilt survival", "Time", "Survival")
                .points("Digitised", x, thin(curve.survival()))
                .steps(
                        "Rebuilt",
                        steps,
                        Arrays.stream(steps).map(rebuilt::survivalAt).toArray());
    }

    private static double[] thin(double[] values) {
        int kept = Math.min(values.length, MOST_POINTS);
        return IntStream.range(0, kept)
                .mapToDouble(i -> values[(int) (i * (values.length - 1L) / (kept - 1))])
                .toArray();
    }
}
