package org.qalyx.methods.microsim;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.engine.PatientTrace;
import org.qalyx.core.states.Counting;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Stop;
import org.qalyx.core.states.patient.Way;

/** Takes each patient from stay to stay until the horizon. */
final class Walker implements PatientEngine.Simulator {
    private final State[] states;
    private final double[] times;
    private final int cycles;
    private final CycleValues values;
    private final Account account;
    private final Journey journey;
    private final Departure departure;
    private final @Nullable Tallies tallies;
    /** The cycles that the patient has lived through. */
    private int step;

    Walker(
            State[] states,
            double[] times,
            CycleValues values,
            Account account,
            Journey journey,
            @Nullable Tallies tallies) {
        this.states = states;
        this.times = times;
        this.cycles = times.length - 1;
        this.values = values;
        this.account = account;
        this.journey = journey;
        this.departure = new Departure(states, journey);
        this.tallies = tallies;
    }

    @Override
    public void simulate(double[] totals) {
        account.open(totals);
        step = 0;
        Stop stop = journey.begin();
        while (true) {
            State state = states[stop.place().index()];
            int arrival = step;
            Way way = state.isSettled() ? null : stay(state);
            closeStay(state, arrival, way == null ? cycles : step - 1);
            if (way == null) {
                journey.end(stop, times[cycles]);
                return;
            }
            stop = journey.take(way, times[step]);
        }
    }

    @Override
    public void report(PatientTrace trace) {
        Objects.requireNonNull(tallies).report(trace);
        journey.report(trace);
    }

    /** Follows a new arrival, and returns the exit by which they leave, or null if the horizon comes first. */
    private @Nullable Way stay(State state) {
        boolean varying = state.varying.length > 0;
        for (int stateCycle = 1; ; stateCycle++) {
            if (varying && step > 0) {
                values.moveToCycle(step, stateCycle);
                account.earnAt(state.varying, Counting.Edge.CLOSING, step);
            }
            if (step == cycles) {
                return null;
            }
            values.moveToCycle(++step, stateCycle);
            if (varying) {
                account.earnAt(state.varying, Counting.Edge.OPENING, step);
            }
            Way way = departure.in(state, stateCycle);
            if (way != null) {
                account.moveIn(step);
                if (!way.stays()) {
                    return way;
                }
                journey.take(way, times[step]);
            }
        }
    }

    /** Accounts for a patient who was in a state at the steps from first to last, before a move can change attributes. */
    private void closeStay(State state, int first, int last) {
        account.earnOver(state.steady, Counting.Edge.OPENING, first + 1, Math.min(last + 1, cycles));
        account.earnOver(state.steady, Counting.Edge.CLOSING, Math.max(first, 1), last);
        if (tallies != null) {
            tallies.occupy(state.index, first, last);
        }
    }
}
