package org.qalyx.methods.microsim;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.patient.Payment;
import org.qalyx.core.states.patient.Stop;
import org.qalyx.core.states.patient.Term;
import org.qalyx.core.states.patient.Way;

/** A state's exits and rewards, sorted by how a cycle treats them. Immutable. */
final class State {
    /** A reward, and the number of times that it is paid in a cycle. */
    record Reward(int outcome, Term amount, double scale) {}

    final Stop stop;
    final int index;
    final Way[] hazards;
    /** What turns each hazard's amount into the rise of cumulative hazard over a cycle. */
    final double[] hazardScales;

    final Way[] stays;
    final boolean hasChances;
    /** The rewards that hold for a whole stay, since attributes change only on arrival. */
    final Reward[] steady;

    final Reward[] varying;
    final double cycleLength;

    State(Stop stop, double cycleLength) {
        this.stop = stop;
        this.cycleLength = cycleLength;
        index = stop.place().index();
        hazards =
                Arrays.stream(stop.ways()).filter(way -> way.exit().isHazard()).toArray(Way[]::new);
        hazardScales = Arrays.stream(hazards)
                .mapToDouble(way -> way.exit().kind() == Exit.Kind.RATE ? cycleLength : 1)
                .toArray();
        stays = Arrays.stream(stop.ways())
                .filter(way -> way.exit().kind() == Exit.Kind.AFTER)
                .toArray(Way[]::new);
        hasChances = hazards.length + stays.length < stop.ways().length;
        List<Reward> rewards = Stream.concat(scaled(stop.perYear(), cycleLength), scaled(stop.perCycle(), 1))
                .toList();
        steady = rewards.stream().filter(reward -> reward.amount.isSteady()).toArray(Reward[]::new);
        varying = rewards.stream().filter(reward -> !reward.amount.isSteady()).toArray(Reward[]::new);
    }

    /** Tells whether every cycle until the horizon is like the last, so that none need be followed. */
    boolean isSettled() {
        return stop.ways().length == 0 && varying.length == 0;
    }

    private static Stream<Reward> scaled(Payment[] payments, double scale) {
        return Arrays.stream(payments).map(payment -> new Reward(payment.outcome(), payment.amount(), scale));
    }
}
