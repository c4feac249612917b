package org.qalyx.core.states;

import java.util.List;
import org.qalyx.api.Arguments;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.Scope;

/**
 * The checked structure of one strategy in one subgroup. Immutable.
 *
 * @param states from best to worst
 * @param boundaries one for each state but the last
 * @param onExit what is paid on leaving the first state
 * @param whole the structure's own rewards, as a state that everyone is always in
 */
public record Partition(String strategy, List<Place> states, List<Boundary> boundaries, Rewards onExit, Place whole) {
    /** The curve that gives the share in a state or a better one, and the name by which {@code until} calls it. */
    public record Boundary(Setting name, CurveFormula curve) {}

    public Partition {
        states = List.copyOf(states);
        boundaries = List.copyOf(boundaries);
    }

    /** Reads and checks a partitioned-survival structure. */
    public static Partition read(Arguments arguments, Scope scope) {
        return new PartitionReader(arguments, scope).read();
    }

    public Place first() {
        return states.get(0);
    }

    public Place last() {
        return states.get(states.size() - 1);
    }

    /** Words the warning that one state's curve is capped by that of a later state. */
    public String crossing(int state, int later) {
        return "In the strategy '" + strategy + "', " + curveOf(state) + " rises above " + curveOf(later)
                + ", and is capped by it. Check both curves and how they are extrapolated.";
    }

    private String curveOf(int state) {
        return "the curve '" + boundaries.get(state).name().text() + "' of "
                + states.get(state).title();
    }
}
