package org.qalyx.methods.des;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Payment;
import org.qalyx.core.states.patient.Stop;
import org.qalyx.core.states.patient.Term;
import org.qalyx.core.states.patient.Way;

/** A state as one simulator sees it: the timers of its exits, and what it earns. */
final class Residence {
    private record Income(
            int outcome,
            Term amount,
            double timesAYear,
            @Nullable Track track) {}

    private final int index;
    private final Clocks clocks;
    private final Plan.Departure[] departures;
    private final Timer[] timers;
    private final Income[] incomes;
    private final boolean drifts;

    Residence(Stop stop, Plan plan, Clocks clocks, Journey journey) {
        this.clocks = clocks;
        index = stop.place().index();
        departures = plan.departures(index);
        timers = new Timer[departures.length];
        boolean anyDrifts = false;
        for (int i = 0; i < timers.length; i++) {
            timers[i] = departures[i].timing().newTimer(clocks, journey);
            anyDrifts |= timers[i] instanceof DriftingRateTimer;
        }
        drifts = anyDrifts;
        List<Income> all = new ArrayList<>();
        for (Payment payment : stop.perYear()) {
            all.add(income(payment, 1, clocks));
        }
        for (Payment payment : stop.perCycle()) {
            all.add(income(payment, plan.steps().perYear(), clocks));
        }
        incomes = all.toArray(new Income[0]);
    }

    int index() {
        return index;
    }

    Timer[] timers() {
        return timers;
    }

    /** Tells whether the rate of an exit mentions a clock. */
    boolean drifts() {
        return drifts;
    }

    void startTimers() {
        for (Timer timer : timers) {
            timer.start();
        }
    }

    void retime(BitSet changed) {
        for (int i = 0; i < timers.length; i++) {
            if (departures[i].timing().needs().intersects(changed)) {
                timers[i].retime();
            }
        }
    }

    double firstDue() {
        double first = Timer.NEVER;
        for (Timer timer : timers) {
            first = Math.min(first, timer.due);
        }
        return first;
    }

    /** Returns the exit to take now, if any. */
    @Nullable
    Way exitDue() {
        for (int i = 0; i < timers.length; i++) {
            if (clocks.reached(timers[i].due)) {
                return departures[i].way();
            }
        }
        return null;
    }

    void earnUntil(double end, Accounts accounts) {
        for (Income income : incomes) {
            Track track = income.track();
            if (track == null) {
                accounts.accrue(
                        income.outcome(), clocks.now(), end, income.timesAYear() * clocks.valueNow(income.amount()));
            } else {
                accounts.accrue(income.outcome(), clocks.now(), end, track, income.timesAYear());
            }
        }
    }

    private static Income income(Payment payment, double timesAYear, Clocks clocks) {
        Term amount = payment.amount();
        return new Income(payment.outcome(), amount, timesAYear, amount.isSteady() ? null : new Track(clocks, amount));
    }
}
