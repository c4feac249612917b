package org.qalyx.methods.des;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.engine.Patient;
import org.qalyx.api.engine.PatientEngine;
import org.qalyx.api.engine.PatientTrace;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Stop;
import org.qalyx.core.states.patient.Values;
import org.qalyx.core.states.patient.Way;

/** Takes one patient after another from event to event, up to the horizon. For one thread. */
final class Lives implements PatientEngine.Simulator {
    private final BitSet noAttributes = new BitSet();
    private final Plan plan;
    private final Steps steps;
    private final Patient patient;
    private final Clocks clocks;
    private final Journey journey;
    private final Accounts accounts;
    private final @Nullable Course course;
    private final @Nullable Residence[] residences;
    private final Watch[] watches;
    private final Drift drift;

    Lives(Plan plan, Patient patient) {
        this.plan = plan;
        this.patient = patient;
        steps = plan.steps();
        Values values = new Values(patient, plan.pathways().registry());
        clocks = new Clocks(patient, values, steps);
        course = patient.tracing() ? new Course(steps, plan.discounts(), plan.stateCount()) : null;
        accounts = new Accounts(plan, course);
        journey =
                new Journey(plan.pathways(), values, (outcome, amount) -> accounts.pay(outcome, clocks.now(), amount));
        residences = new Residence[plan.stateCount()];
        watches = plan.timedEvents().stream()
                .map(event -> new Watch(event, clocks, journey))
                .toArray(Watch[]::new);
        drift = new Drift(steps);
    }

    @Override
    public void simulate(double[] totals) {
        accounts.begin(totals);
        clocks.advance(0);
        for (Watch watch : watches) {
            watch.beginPatient();
        }
        Residence state = settle(journey.begin());
        while (true) {
            passTime(state);
            Watch event = eventDue();
            Way exit = event == null ? state.exitDue() : null;
            if (event != null) {
                happen(event, state);
            } else if (exit != null) {
                state = leave(state, exit);
            } else if (clocks.now() >= steps.horizon()) {
                break;
            }
        }
        if (patient.narrated()) {
            patient.note(steps.horizon(), "reaches the horizon");
        }
    }

    @Override
    public void report(PatientTrace trace) {
        Objects.requireNonNull(course).report(trace);
        journey.report(trace);
        int nodes = plan.pathways().events().size();
        for (int i = 0; i < watches.length; i++) {
            trace.count(nodes + i, (double) watches[i].times());
        }
    }

    /** Moves on to the next moment at which something is due or a condition changes, or to the horizon. */
    private void passTime(Residence state) {
        double until = state.firstDue();
        for (Watch watch : watches) {
            until = Math.min(until, watch.due());
        }
        until = until < steps.horizon() ? steps.snap(until) : steps.horizon();
        if (until <= clocks.now()) {
            return;
        }
        Watch switched = null;
        if (state.drifts() || watches.length > 0) {
            until = drift.follow(state, watches, clocks.now(), until);
            switched = drift.switched();
        }
        if (until > clocks.now()) {
            state.earnUntil(until, accounts);
            clocks.advance(until);
        }
        if (switched != null) {
            clocks.show();
            journey.countEvent(
                    "the condition of " + switched.event().name(),
                    switched.event().source());
            review(state, noAttributes);
        }
    }

    private @Nullable Watch eventDue() {
        for (Watch watch : watches) {
            if (clocks.reached(watch.due())) {
                return watch;
            }
        }
        return null;
    }

    private void happen(Watch watch, Residence state) {
        TimedEvent event = watch.event();
        clocks.show();
        journey.countEvent(event.name(), event.source());
        watch.happened();
        journey.apply(event.set());
        journey.pay(event.rewards());
        if (patient.narrated()) {
            patient.note(clocks.now(), "has " + event.name());
        }
        state.retime(event.changed());
        review(state, event.changed());
    }

    private Residence leave(Residence state, Way exit) {
        if (course != null) {
            course.leave(state.index(), clocks.now());
        }
        clocks.show();
        return settle(journey.take(exit, clocks.now()));
    }

    private Residence settle(Stop stop) {
        int index = stop.place().index();
        Residence state = residences[index];
        if (state == null) {
            state = new Residence(stop, plan, clocks, journey);
            residences[index] = state;
        }
        if (course != null) {
            course.enter(index, clocks.now());
        }
        clocks.restartState();
        state.startTimers();
        review(state, plan.setOnArrival());
        return state;
    }

    private void review(Residence state, BitSet changed) {
        for (Watch watch : watches) {
            watch.review(state.index(), changed);
        }
    }
}
