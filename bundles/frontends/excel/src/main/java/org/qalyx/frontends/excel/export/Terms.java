package org.qalyx.frontends.excel.export;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.Timeline;
import org.qalyx.frontends.excel.cells.Cells;
import org.qalyx.frontends.excel.cells.Expression;
import org.qalyx.frontends.excel.cells.Moment;

/** Makes the columns that hold the model's own formulas. As in the engines, none can fail where nobody is. */
final class Terms {
    /** Gives the formula for the people to whom a cell applies. */
    interface People {
        String at(int step, int age);
    }

    private final Grid grid;
    private final Cells cells;
    private final Optional<Calendar> calendar;
    private final Set<String> frozen = new LinkedHashSet<>();

    Terms(Grid grid, Cells cells, Optional<Calendar> calendar) {
        this.grid = grid;
        this.cells = cells;
        this.calendar = calendar;
    }

    /** Adds a formula as it applies to people on the move. */
    Band forPeople(Section section, String heading, Formula formula, Band people) {
        return formula.dependsOn(Clock.STATE)
                ? band(section, heading, formula, people.extent, people::at)
                : band(section, heading, formula, people.extent.mixed(), (step, age) -> people.total(step));
    }

    /** Adds a reward for those who are counted at a cycle's start, at its end, or at both, in that order. */
    Band forOccupants(String heading, Formula formula, List<Band> counted) {
        Band.Extent last = counted.get(counted.size() - 1).extent;
        boolean clocked = formula.dependsOn(Clock.STATE);
        Band.Extent extent = new Band.Extent(clocked ? last.ages() : Ages.MIXED, 1, grid.cycles(), last.atEnd());
        return band(
                Section.REWARDS,
                heading,
                formula,
                extent,
                (step, age) -> Entry.sum(counted.stream()
                        .filter(people -> !clocked || people.has(step, age))
                        .map(people -> clocked ? people.at(step, age) : people.total(step))
                        .toList()));
    }

    Band band(Section section, String heading, Formula formula, Band.Extent extent, People people) {
        Band band = grid.reserve(section, heading, extent);
        band.fill((step, age) -> {
            Expression value = cells.translate(formula, moment(band, step, age));
            if (value.holdsValues()) {
                frozen.add(heading);
            }
            return new Entry(
                    formula.constant().isPresent()
                            ? value.text()
                            : "IF(" + people.at(step, age) + "=0,0," + value.text() + ")",
                    value.holdsValues());
        });
        return band;
    }

    /** Returns a formula's base-case value, if it is a number that is the same at all times. */
    OptionalDouble steady(Formula formula) {
        boolean timeless = !formula.dependsOn(Clock.MODEL) && !formula.dependsOn(Clock.STATE);
        return timeless
                ? DoubleStream.of(cells.translate(formula).value())
                        .filter(Double::isFinite)
                        .findAny()
                : OptionalDouble.empty();
    }

    /** Returns the headings of the columns written so far that rest on pasted values. */
    Set<String> frozen() {
        return frozen;
    }

    private Moment moment(Band band, int step, int age) {
        if (calendar.isEmpty()) {
            return Moment.START;
        }
        Calendar clocks = calendar.get();
        Timeline timeline = clocks.counting().timeline();
        String stateTime = switch (band.extent.ages().kind()) {
            case MIXED -> "0";
            case SINCE_START -> (band.extent.atEnd() ? clocks.end : clocks.time).at(step);
            case TUNNEL -> grid.stateTimeAbove(band, age);
        };
        return new Moment(
                clocks.time.at(step), timeline.time(Math.max(0, step - 1)), stateTime, timeline.time(age - 1));
    }
}
