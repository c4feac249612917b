package org.qalyx.methods.reconstruction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.qalyx.api.survival.SurvivalData;

/**
 * The method of Guyot, Ades, Ouwens and Welton (2012, BMC Medical Research Methodology 12:9). Censoring is spread evenly
 * within each interval of the risk table, and events follow from the curve's steps. The number censored is found by
 * bisection, since the paper's repeated correction can cycle.
 */
final class Guyot {
    /** Rounding makes the events an uneven function of the censoring, so a root's neighbours are tried too. */
    private static final int NEIGHBOURS = 10;

    /** A curve below this height may have reached zero. */
    private static final double FLOOR = 0.01;

    private static final Sink TRIAL = (time, event, count) -> {};

    private final DigitisedCurve curve;
    private final double[] times;
    private final boolean[] events;
    private int placed;
    private State state;

    @FunctionalInterface
    private interface Sink {
        void leave(double time, boolean event, int count);
    }

    /** The rebuilt trial so far; survival is its own Kaplan-Meier estimate, so that rounding does not build up. */
    private record State(int atRisk, double survival, int events) {}

    /** A span of follow-up, at whose end a number must remain. The last one has no such number. */
    private record Interval(double from, double to, int remaining, boolean last) {}

    private Guyot(DigitisedCurve curve, int patients) {
        this.curve = curve;
        times = new double[patients];
        events = new boolean[patients];
        state = new State(patients, 1, 0);
    }

    /** Returns the patients in order of time. */
    static SurvivalData reconstruct(DigitisedCurve curve, RiskTable risk, OptionalInt totalEvents) {
        int patients = risk.counts()[0];
        Guyot trial = new Guyot(curve, patients);
        int last = risk.lastOccupied();
        for (int i = 0; i < last; i++) {
            trial.close(new Interval(risk.times()[i], risk.times()[i + 1], risk.counts()[i + 1], false));
        }
        double from = risk.times()[last];
        double end = Math.max(from, curve.end());
        if (last + 1 < risk.size() && risk.times()[last + 1] <= end) {
            end = justBefore(from, risk.times()[last + 1]);
        }
        trial.finish(new Interval(from, end, 0, true), totalEvents);
        double[] weights = new double[patients];
        Arrays.fill(weights, 1);
        return new SurvivalData(new double[patients], trial.times, trial.events, weights);
    }

    private void close(Interval interval) {
        int leaving = state.atRisk() - interval.remaining();
        int censored = greatest(leaving, c -> walk(interval, c, 0, TRIAL).atRisk() >= interval.remaining());
        State reached = walk(interval, censored, interval.remaining(), this::place);
        // Rounding can leave one or two more than the table has; they go after the interval's last event.
        double latest = Math.max(placed == 0 ? 0 : times[placed - 1], interval.from());
        place(justBefore(latest, interval.to()), false, reached.atRisk() - interval.remaining());
        state = new State(interval.remaining(), reached.survival(), reached.events());
    }

    private void finish(Interval interval, OptionalInt totalEvents) {
        int most = state.atRisk();
        double rate = interval.from() > 0 ? (placed - state.events()) / interval.from() : 0;
        int censored = (int) Math.min(most, Math.round(rate * (interval.to() - interval.from())));
        if (totalEvents.isPresent()) {
            IntUnaryOperator excess = c -> walk(interval, c, 0, TRIAL).events() - totalEvents.getAsInt();
            int root = greatest(most, c -> excess.applyAsInt(c) > 0);
            int usual = censored;
            censored = IntStream.concat(
                            IntStream.of(usual), IntStream.rangeClosed(root - NEIGHBOURS, root + NEIGHBOURS))
                    .filter(c -> c >= 0 && c <= most)
                    .boxed()
                    .min(Comparator.<Integer>comparingInt(c -> Math.abs(excess.applyAsInt(c)))
                            .thenComparingInt(c -> Math.abs(c - usual)))
                    .orElseThrow();
        }
        State reached = walk(interval, censored, 0, this::place);
        place(interval.to(), false, reached.atRisk());
    }

    /** Follows the curve through an interval. Events that would leave fewer than the reserve wait for the next. */
    private State walk(Interval interval, int censored, int reserve, Sink sink) {
        double[] steps = curve.times();
        int until = interval.last() ? steps.length : DigitisedCurve.count(steps, interval.to(), false);
        double spacing = (interval.to() - interval.from()) / (censored + 1);
        int atRisk = state.atRisk();
        double survival = state.survival();
        int total = state.events();
        int gone = 0;
        // The point before the interval is visited again at its start, for any events that had to wait.
        for (int k = Math.max(0, DigitisedCurve.count(steps, interval.from(), false) - 1); k <= until; k++) {
            double time = k == until ? interval.to() : Math.max(interval.from(), Math.min(interval.to(), steps[k]));
            // Someone must stay for the curve to go on.
            int kept = interval.last() ? 1 : reserve;
            for (; gone < censored && atRisk > kept && interval.from() + (gone + 1) * spacing < time; gone++) {
                sink.leave(interval.from() + (gone + 1) * spacing, false, 1);
                atRisk--;
            }
            if (k < until && atRisk > 0) {
                double height = curve.survival()[k];
                int room = atRisk - (interval.last() && height > FLOOR ? 1 : reserve);
                int count = (int) Math.max(0, Math.min(room, Math.round(atRisk * (1 - height / survival))));
                sink.leave(time, true, count);
                survival *= 1 - (double) count / atRisk;
                atRisk -= count;
                total += count;
            }
        }
        return new State(atRisk, survival, total);
    }

    private void place(double time, boolean event, int count) {
        Arrays.fill(times, placed, placed + count, time);
        Arrays.fill(events, placed, placed + count, event);
        placed += count;
    }

    private static double justBefore(double from, double to) {
        return Math.min(Math.nextDown(to), to - 1e-3 * (to - from));
    }

    /** Bisects for the greatest number up to a limit that passes a test, or 0 if none does. */
    private static int greatest(int limit, IntPredicate passes) {
        int low = 0;
        int high = limit;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
