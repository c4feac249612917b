package org.qalyx.frontends.excel.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qalyx.core.states.Exit;
import org.qalyx.core.states.Network;
import org.qalyx.core.states.Place;

/** The columns for the exits of one state or node: hazards, then probabilities, then fixed stays, then the rest. */
final class Moves {
    /** Those who take an exit. */
    record Flow(Exit exit, Band people) {}

    private static final String TOLERANCE = "1E-9";

    private final ArmSheet sheet;
    private final Network network;
    private final Place place;
    private final Band people;
    private final List<Flow> flows = new ArrayList<>();
    private final List<Band> amounts = new ArrayList<>();
    private final List<Band> leaving = new ArrayList<>();
    private final List<Band> staying = new ArrayList<>();
    private final Band remaining;
    private final Optional<Exit> rest;

    Moves(ArmSheet sheet, Network network, Place place, Band people) {
        this.sheet = sheet;
        this.network = network;
        this.place = place;
        this.people = people;
        this.rest = exits(exit -> exit.kind() == Exit.Kind.REST).stream().findFirst();
        Band spared = hazards(exits(Exit::isHazard));
        List<Exit> stated = exits(exit -> exit.kind() == Exit.Kind.PROBABILITY);
        stated.stream().filter(exit -> !place.staysBy(exit)).forEach(exit -> chance(exit, spared, leaving));
        Band within = stays(exits(exit -> exit.kind() == Exit.Kind.AFTER), spared);
        stated.stream().filter(place::staysBy).forEach(exit -> chance(exit, within, staying));
        rest.ifPresent(exit -> flow(exit, (step, age) -> Entry.of(within.at(step, age) + less(stated(), step, age))));
        remaining = within;
        check();
    }

    List<Flow> flows() {
        return flows;
    }

    /** Returns the formula for those of an age who are still in the state after a cycle. */
    String stayers(int step, int age) {
        if (rest.isPresent() && !place.staysBy(rest.get())) {
            return staying.isEmpty()
                    ? "0"
                    : remaining.at(step, age) + "*(" + Entry.sum(cells(staying, step, age)) + ")";
        }
        return remaining.at(step, age) + less(leaving, step, age);
    }

    private Band hazards(List<Exit> exits) {
        if (exits.isEmpty()) {
            return people;
        }
        List<Band> hazards = exits.stream()
                .map(exit -> amount(exit, exit.kind() == Exit.Kind.RATE ? "yearly rate" : "hazard over the cycle"))
                .toList();
        List<String> scales = exits.stream()
                .map(exit ->
                        exit.kind() == Exit.Kind.RATE ? "*" + sheet.calendar().cycleLength() : "")
                .toList();
        boolean clocked =
                hazards.stream().anyMatch(hazard -> hazard.extent.ages().isTunnel());
        Band sum = sheet.grid.add(
                Section.MOVES,
                place.name() + ": all hazards over the cycle",
                clocked ? people.extent : people.extent.mixed(),
                (step, age) -> Entry.of(Entry.sum(IntStream.range(0, exits.size())
                        .mapToObj(j -> hazards.get(j).at(step, age) + scales.get(j))
                        .toList())));
        Band spared = band(
                place.name() + ": spared by the hazards",
                (step, age) -> Entry.of(people.at(step, age) + "*EXP(-" + sum.at(step, age) + ")"));
        for (int j = 0; j < exits.size(); j++) {
            Band hazard = hazards.get(j);
            String scale = scales.get(j);
            flow(exits.get(j), (step, age) -> {
                String taken = people.at(step, age) + "-" + spared.at(step, age);
                String all = sum.at(step, age);
                return Entry.of(
                        exits.size() == 1
                                ? taken
                                : "IF(" + all + "=0,0,(" + taken + ")*" + hazard.at(step, age) + scale + "/" + all
                                        + ")");
            });
        }
        return spared;
    }

    private void chance(Exit exit, Band among, List<Band> into) {
        Band probability = amount(exit, "probability");
        into.add(probability);
        flow(exit, (step, age) -> Entry.of(among.at(step, age) + "*" + probability.at(step, age)));
    }

    /** Returns those whose stay does not run out. The shortest stay wins, and among equals the first written. */
    private Band stays(List<Exit> exits, Band spared) {
        if (exits.isEmpty()) {
            return spared;
        }
        FixedStays stays = new FixedStays(sheet, place, people);
        exits.forEach(exit -> stays.add(name(exit), exit));
        for (int index = 0; index < exits.size(); index++) {
            int j = index;
            flow(
                    exits.get(j),
                    (step, age) -> Entry.of("IF(" + stays.takes(j, step, age) + "," + spared.at(step, age)
                            + less(leaving, step, age) + ",0)"));
        }
        return band(
                place.name() + ": stay not yet over",
                (step, age) -> Entry.of("IF(" + stays.isOver(step, age) + ",0," + spared.at(step, age) + ")"));
    }

    private void check() {
        if (amounts.isEmpty()) {
            return;
        }
        boolean mustBeOne = rest.isEmpty() && (!place.isState() || !staying.isEmpty());
        boolean clocked =
                amounts.stream().anyMatch(amount -> amount.extent.ages().isTunnel());
        sheet.grid.add(Section.CHECKS, place.name(), clocked ? people.extent : people.extent.mixed(), (step, age) -> {
            String sum = Entry.sum(cells(stated(), step, age));
            String negative = "MIN(" + String.join(",", cells(amounts, step, age)) + ")<-" + TOLERANCE;
            String wrong = stated().isEmpty()
                    ? negative
                    : "OR(" + negative + "," + (mustBeOne ? "ABS(" + sum + "-1)" : sum + "-1") + ">" + TOLERANCE + ")";
            // A share this small is what rounding leaves of a sum such as 0.7 + 0.2 + 0.1.
            return Entry.of(
                    "IF(AND(" + (clocked ? people.at(step, age) : people.total(step)) + ">1E-15," + wrong + "),1,0)");
        });
    }

    private Band amount(Exit exit, String meaning) {
        Band band = sheet.terms.forPeople(Section.MOVES, name(exit) + ": " + meaning, exit.formula(), people);
        amounts.add(band);
        return band;
    }

    private void flow(Exit exit, Band.Filler filler) {
        Band movers = band(name(exit) + ": people", filler);
        flows.add(new Flow(exit, movers));
        sheet.earnings.once(place.name(), "on moving to " + target(exit), exit.rewards(), movers);
    }

    private Band band(String heading, Band.Filler filler) {
        return sheet.grid.add(Section.MOVES, heading, people.extent, filler);
    }

    private List<Band> stated() {
        return Stream.concat(leaving.stream(), staying.stream()).toList();
    }

    private List<Exit> exits(Predicate<Exit> wanted) {
        return place.exits().stream().filter(wanted).toList();
    }

    private String name(Exit exit) {
        return place.name() + " to " + target(exit);
    }

    private String target(Exit exit) {
        return network.places().get(exit.target()).name();
    }

    /** Returns the factor that leaves those whom none of the probabilities takes. */
    private static String less(List<Band> probabilities, int step, int age) {
        return probabilities.isEmpty() ? "" : "*(1-" + String.join("-", cells(probabilities, step, age)) + ")";
    }

    private static List<String> cells(List<Band> bands, int step, int age) {
        return bands.stream().map(band -> band.at(step, age)).toList();
    }
}
