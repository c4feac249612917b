package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.qalyx.api.engine.Timeline;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.Place;
import org.qalyx.core.states.cohort.Departures;

/** Plans the columns of a tree or a Markov model from its states and nodes. */
final class NetworkColumns {
    private final ArmSheet sheet;
    private final Grid grid;
    private final Network network;
    private final BitSet clocked;
    private final BitSet enteredLater;
    private final List<List<Band>> inflows;

    NetworkColumns(ArmSheet sheet, Network network) {
        this.sheet = sheet;
        this.grid = sheet.grid;
        this.network = network;
        clocked = network.needingStateClock();
        enteredLater = network.enteredLater();
        inflows = network.places().stream()
                .<List<Band>>map(any -> new ArrayList<>())
                .toList();
    }

    void plan() {
        network.states().forEach(state -> state(state, longestStay(state)));
        network.nodesInOrder().forEach(this::node);
    }

    /** A tunnel is as long as the base case's stay. */
    private int longestStay(Place state) {
        Timeline timeline = sheet.calendar().counting().timeline();
        return (int) state.exits().stream()
                .filter(exit -> exit.kind() == Exit.Kind.AFTER)
                .flatMapToDouble(exit -> sheet.terms.steady(exit.formula()).stream())
                .map(years -> Exit.lastCycle(years, timeline.cycleLength()))
                .reduce(Departures.longestStay(state, timeline), Math::min);
    }

    private void state(Place state, int longest) {
        Ages ages = !clocked.get(state.index())
                ? Ages.MIXED
                : enteredLater.get(state.index())
                        ? new Ages(Ages.Kind.TUNNEL, longest)
                        : new Ages(Ages.Kind.SINCE_START, grid.cycles());
        Band arrivals = arrivals(state, Ages.MIXED);
        Band occupancy = grid.reserve(
                ages.isTunnel() ? Section.TUNNELS : Section.OCCUPANCY,
                state.name(),
                new Band.Extent(ages, 0, grid.cycles(), true));
        Moves moves = leave(state, occupancy.opening());
        occupancy.fill((step, age) -> {
            if (step == 0 || (ages.isTunnel() && age == 1)) {
                return Entry.of(arrivals.at(step));
            }
            return Entry.of(moves.stayers(step, Math.max(1, age - 1))
                    + (ages.isTunnel() || !arrivals.extent.covers(step) ? "" : "+" + arrivals.at(step)));
        });
        if (ages.isTunnel()) {
            grid.add(Section.OCCUPANCY, state.name(), grid.from(0), (step, age) -> Entry.of(occupancy.total(step)));
            watchEnd(state, moves, longest);
        }
        sheet.earnings.over(state.name(), state, occupancy);
    }

    /** A changed input may lengthen a stay beyond its tunnel, and those people must not vanish unseen. */
    private void watchEnd(Place state, Moves moves, int longest) {
        if (longest <= grid.cycles() && state.exits().stream().anyMatch(exit -> exit.kind() == Exit.Kind.AFTER)) {
            grid.add(
                    Section.CHECKS,
                    state.name() + ": stay longer than its columns",
                    grid.from(longest),
                    (step, age) -> Entry.of("IF(" + moves.stayers(step, longest) + ">1E-15,1,0)"));
            sheet.shortTunnel(state, longest);
        }
    }

    /** A node that needs a state's clock tells people apart as the places before it do. */
    private void node(Place node) {
        List<Ages> before = inflows.get(node.index()).stream()
                .map(band -> band.extent.ages())
                .toList();
        Ages.Kind kind = before.stream().anyMatch(Ages::isTunnel) ? Ages.Kind.TUNNEL : Ages.Kind.SINCE_START;
        boolean apart = clocked.get(node.index()) && enteredLater.get(node.index());
        leave(
                node,
                arrivals(
                        node,
                        apart
                                ? new Ages(
                                        kind,
                                        before.stream()
                                                .mapToInt(Ages::longest)
                                                .max()
                                                .orElse(1))
                                : Ages.MIXED));
    }

    private Band arrivals(Place place, Ages ages) {
        Band.Extent extent = new Band.Extent(ages, 0, enteredLater.get(place.index()) ? grid.cycles() : 0, false);
        Band arrivals = grid.add(Section.MOVES, place.name() + ": arrivals", extent, (step, age) -> {
            List<String> sources = new ArrayList<>(
                    step == 0 && place.index() == network.start().index() ? List.of("1") : List.of());
            for (Band flow : inflows.get(place.index())) {
                if (ages.kind() == Ages.Kind.MIXED ? flow.extent.covers(step) : flow.has(step, age)) {
                    sources.add(ages.kind() == Ages.Kind.MIXED ? flow.total(step) : flow.at(step, age));
                }
            }
            return Entry.of(Entry.sum(sources));
        });
        sheet.earnings.once(place.name(), "on entry", place.onEntry(), arrivals);
        return arrivals;
    }

    private Moves leave(Place place, Band people) {
        Moves moves = new Moves(sheet, network, place, people);
        moves.flows().stream()
                .filter(flow -> !place.staysBy(flow.exit()))
                .forEach(flow -> inflows.get(flow.exit().target()).add(flow.people()));
        return moves;
    }
}
