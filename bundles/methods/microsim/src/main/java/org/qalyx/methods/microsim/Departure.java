package org.qalyx.methods.microsim;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.patient.Journey;
import org.qalyx.core.states.patient.Values;
import org.qalyx.core.states.patient.Way;

/**
 * Decides how one stay ends. Exits act in a cohort's order: hazards, probabilities, fixed stays and the rest.
 *
 * <p>Each hazard draws on arrival the cumulative hazard at which it strikes. If several get there in one cycle, the
 * first to do so at its even pace wins, which gives exit j the chance {@code dH(j) / H * (1 - exp(-H))}.
 */
final class Departure {
    private final Journey journey;
    private final Values values;
    private final double[] hazardLeft;
    private @Nullable Way shortestStay;
    private double lastCycle;

    Departure(State[] states, Journey journey) {
        this.journey = journey;
        this.values = journey.values();
        this.hazardLeft = new double
                [Arrays.stream(states)
                        .mapToInt(state -> state.hazards.length)
                        .max()
                        .orElse(0)];
    }

    /** Returns the exit taken in a cycle, which may be one that stays, or null. The clocks must be at that cycle. */
    @Nullable
    Way in(State state, int stateCycle) {
        if (stateCycle == 1) {
            begin(state);
        }
        Way way = state.hazards.length == 0 ? null : struck(state);
        if (way != null) {
            return way;
        }
        way = state.hasChances ? journey.choose(state.stop) : null;
        if (stateCycle < lastCycle) {
            return way;
        }
        boolean leavesByProbability = way != null && !way.stays() && way.exit().kind() == Exit.Kind.PROBABILITY;
        return leavesByProbability ? way : shortestStay;
    }

    private void begin(State state) {
        for (int j = 0; j < state.hazards.length; j++) {
            hazardLeft[j] = journey.luck().exponential(state.hazards[j].purpose());
        }
        double shortest = Double.POSITIVE_INFINITY;
        lastCycle = shortest;
        for (Way stay : state.stays) {
            double years = journey.stay(stay);
            if (years < shortest) {
                shortest = years;
                shortestStay = stay;
                lastCycle = Exit.lastCycle(years, state.cycleLength);
            }
        }
    }

    private @Nullable Way struck(State state) {
        int first = -1;
        double earliest = Double.POSITIVE_INFINITY;
        for (int j = 0; j < state.hazards.length; j++) {
            double rise = state.hazardScales[j] * values.of(state.hazards[j].amount());
            if (rise < hazardLeft[j]) {
                hazardLeft[j] -= rise;
                continue;
            }
            double moment = hazardLeft[j] / rise;
            // Infinite hazards all strike at once. What each has left is then a fair way to draw lots.
            if (moment < earliest || (moment == earliest && hazardLeft[j] < hazardLeft[first])) {
                first = j;
                earliest = moment;
            }
        }
        return first < 0 ? null : state.hazards[first];
    }
}
