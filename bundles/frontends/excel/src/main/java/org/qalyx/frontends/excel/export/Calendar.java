package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.qalyx.api.engine.Outcome;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.states.Counting;

/** The columns of the clocks and the discount factors. */
final class Calendar {

    final Band time;
    final Band end;
    private final Counting counting;

    private final List<Band> factors = new ArrayList<>();

    Calendar(Grid grid, Counting counting, List<Outcome> outcomes, Settings settings) {
        this.counting = counting;

        Timeline timeline = counting.timeline();
        clock(grid, "Step", step -> step);
        clock(grid, "cycle", step -> Math.max(1, step));
        time = clock(grid, "time: years at the start", step -> timeline.time(Math.max(0, step - 1)));
        end = clock(grid, "Years at the end", timeline::time);
        Band moment = counting.discountsAtOneMoment()
                ? clock(grid, "Discounted at", step -> step == 0 ? 0 : counting.discountTime(step))
                : end;
        for (int index = 0; index < outcomes.size(); index++) {
            int outcome = index;
            boolean stepwise = outcomes.get(outcome).stepwise();
            factors.add(grid.add(
                    Section.DISCOUNT,
                    outcomes.get(outcome).name(),
                    grid.from(0),
                    (step, age) -> Entry.of("1/(1+" + settings.discountRate(outcome) + ")^"
                            + (stepwise ? "INT(" + moment.at(step) + ")" : moment.at(step)))));
        }
    }

    Counting counting() {
        return counting;
    }

    String cycleLength() {
        return Entry.number(counting.timeline().cycleLength());
    }

    String factor(int outcome, int step, Counting.Edge edge) {
        boolean before = edge == Counting.Edge.OPENING && !counting.discountsAtOneMoment();
        return factors.get(outcome).at(before ? step - 1 : step);
    }

    private static Band clock(Grid grid, String heading, IntToDoubleFunction value) {
        return grid.add(Section.CLOCKS, heading, grid.from(0), (step, age) -> Entry.of(value.applyAsDouble(step)));
    }
}
