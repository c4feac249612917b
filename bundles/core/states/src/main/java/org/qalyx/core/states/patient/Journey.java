package org.qalyx.core.states.patient;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Setting;
import org.qalyx.api.Univariate;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.Patient;
import org.qalyx.api.engine.PatientTrace;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.Place;

/**
 * Does for one patient after another all that takes no time: first attributes, exits' rewards, nodes and arrivals. The
 * engine sets the clocks through {@link Values#moveTo} before it asks for any of these. For one thread.
 */
public final class Journey {
    /** Takes the amounts paid at one moment. */
    @FunctionalInterface
    public interface Payee {
        /** Discounts an amount for the present moment, and adds it to the patient's totals and to any trace. */
        void pay(int outcome, double amount);
    }

    private final Pathways pathways;
    private final Patient patient;
    private final Values values;
    private final Payee payee;
    private final Luck luck;
    private final Branching branching;
    private final EventLimit limit;
    private final @Nullable Univariate[] distributions;
    private final long[] arrivals;
    private final boolean narrated;

    public Journey(Pathways pathways, Values values, Payee payee) {
        this.pathways = pathways;
        this.patient = values.patient();
        this.values = values;
        this.payee = payee;
        this.luck = new Luck(pathways.registry());
        this.branching = new Branching(values, luck);
        this.limit = new EventLimit(pathways.mostEvents());
        this.distributions = new Univariate[pathways.registry().purposes()];
        this.arrivals = new long[pathways.network().places().size()];
        this.narrated = patient.narrated();
    }

    public Values values() {
        return values;
    }

    public Luck luck() {
        return luck;
    }

    /** Begins the current patient at time zero, and returns the first state, in which they have arrived. */
    public Stop begin() {
        values.begin();
        luck.begin(patient.random());
        limit.begin();
        pathways.attributes().draw(this);
        return arrive(pathways.network().start().index(), 0);
    }

    /** Pays an exit's rewards, and returns the state to which it leads. The time is the one that a history shows. */
    public Stop take(Way way, double time) {
        pay(way.rewards());
        return way.stays()
                ? pathways.stop(way.exit().target())
                : arrive(way.exit().target(), time);
    }

    /** Arrives at a place and goes on through any nodes, which see the clock of the state just left, to a state. */
    public Stop arrive(int index, double time) {
        Stop stop = pathways.stop(index);
        while (true) {
            Place place = stop.place();
            countEvent(place.name(), place.source());
            arrivals[place.index()]++;
            if (place.isState()) {
                values.restartStateClock();
            }
            apply(stop.set());
            pay(stop.onEntry());
            if (narrated) {
                patient.note(time, (place.isState() ? "enters " : "passes ") + place.name());
            }
            if (place.isState()) {
                return stop;
            }
            Way way = Objects.requireNonNull(branching.choose(stop));
            pay(way.rewards());
            stop = pathways.stop(way.exit().target());
        }
    }

    /** Closes a history, once all has been paid. */
    public void end(Stop state, double time) {
        if (narrated) {
            patient.note(time, "ends in " + state.place().name());
        }
    }

    /** Returns the exit that a state's probabilities pick, else its {@code rest}, else null. */
    public @Nullable Way choose(Stop state) {
        return branching.choose(state);
    }

    /** Returns the years of a stay by an {@code after} exit, evaluated now or drawn anew. They may be infinite. */
    public double stay(Way way) {
        Sample sample = way.stay();
        if (sample == null) {
            return values.of(way.amount());
        }
        double years = draw(sample);
        if (years < 0) {
            throw way.exit()
                    .source()
                    .fault(
                            Meaning.STAY.cause(way.from(), years),
                            "A duration cannot be negative. Choose a distribution that never is, such as gamma or lognormal.");
        }
        return years;
    }

    /** Makes the changes in order, so that each sees those before it. */
    public void apply(Change[] changes) {
        for (Change change : changes) {
            Term term = change.term();
            values.set(
                    change.attribute(), term != null ? values.of(term) : draw(Objects.requireNonNull(change.sample())));
        }
    }

    public void pay(Payment[] payments) {
        for (Payment payment : payments) {
            payee.pay(payment.outcome(), values.of(payment.amount()));
        }
    }

    public double draw(Sample sample) {
        Univariate distribution = distributions[sample.purpose().slot()];
        if (distribution == null || sample.personal()) {
            distribution = patient.distribution(sample.distribution());
            distributions[sample.purpose().slot()] = distribution;
        }
        double value = distribution.sample(luck.stream(sample.purpose()));
        if (!Double.isFinite(value)) {
            throw sample.distribution()
                    .source()
                    .fault("A draw from this distribution is " + Wording.number(value) + ".", "Check its arguments.");
        }
        return value;
    }

    /** Counts an event against the limit {@code patient_events}. Arrivals are counted already. */
    public void countEvent(String name, Setting source) {
        limit.count(name, source);
    }

    /** Reports the arrivals at each node, as {@link Pathways#events} names them. */
    public void report(PatientTrace trace) {
        int states = pathways.network().states().size();
        for (int node = states; node < arrivals.length; node++) {
            trace.count(node - states, (double) arrivals[node]);
        }
    }
}
