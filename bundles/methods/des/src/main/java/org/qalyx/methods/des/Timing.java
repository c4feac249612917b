package org.qalyx.methods.des;

import java.util.BitSet;
import java.util.Set;
import java.util.function.BiFunction;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Purpose;
import org.qalyx.core.states.patient.Sample;
import org.qalyx.core.states.patient.Stop;
import org.qalyx.core.states.patient.Term;
import org.qalyx.core.states.patient.Way;

/**
 * What decides when an exit or event comes. Immutable.
 *
 * @param needs the attributes whose change moves it, by index; do not change the set
 * @param timers makes its timer for one simulator
 */
record Timing(BitSet needs, BiFunction<Clocks, Journey, Timer> timers) {
    static Timing of(Way way, Stop from, Scope scope) {
        Exit exit = way.exit();
        if (exit.curve().isPresent()) {
            return curve(exit.curve().get(), way.purpose(), scope);
        }
        if (exit.stay().isPresent()) {
            return sampledStay(exit.stay().get(), way.purpose(), from.place().title(), scope);
        }
        return exit.kind() == Exit.Kind.RATE ? rate(way.amount(), way.purpose(), scope) : stay(way.amount(), scope);
    }

    static Timing rate(Term rate, Purpose purpose, Scope scope) {
        return new Timing(
                indices(rate.formula().attributes(), scope),
                (clocks, journey) -> rate.isSteady()
                        ? new RateTimer(clocks, rate, journey.luck(), purpose)
                        : new DriftingRateTimer(clocks, rate, journey.luck(), purpose));
    }

    static Timing curve(CurveFormula curve, Purpose purpose, Scope scope) {
        return new Timing(
                indices(curve.attributes(), scope),
                (clocks, journey) -> new CurveTimer(clocks, curve, journey.luck(), purpose));
    }

    static Timing stay(Term length, Scope scope) {
        return new Timing(
                indices(length.formula().attributes(), scope), (clocks, journey) -> new StayTimer(clocks, length));
    }

    static Timing sampledStay(DistributionFormula length, Purpose purpose, String where, Scope scope) {
        Sample sample = new Sample(length, purpose, !length.attributes().isEmpty());
        return new Timing(
                indices(length.attributes(), scope),
                (clocks, journey) -> new SampledStayTimer(clocks, sample, journey, where));
    }

    static Timing appointment(Term time, Scope scope) {
        return new Timing(
                indices(time.formula().attributes(), scope), (clocks, journey) -> new AppointmentTimer(clocks, time));
    }

    Timer newTimer(Clocks clocks, Journey journey) {
        return timers.apply(clocks, journey);
    }

    private static BitSet indices(Set<String> attributes, Scope scope) {
        BitSet indices = new BitSet();
        attributes.forEach(name -> indices.set(scope.attributes().indexOf(name)));
        return indices;
    }
}
