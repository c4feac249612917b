package org.qalyx.core.states;

import java.util.ArrayList;
import java.util.List;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Diagram;

/** Describes states and nodes in the words of the model file. */
public final class Diagrams {
    private Diagrams() {}

    public static Diagram of(Network network) {
        List<Diagram.Place> places = new ArrayList<>();
        List<Diagram.Link> links = new ArrayList<>();
        for (Place place : network.places()) {
            places.add(place(place, place.index() == network.start().index()));
            for (Exit exit : place.exits()) {
                links.add(new Diagram.Link(
                        place.name(), network.places().get(exit.target()).name(), label(exit)));
            }
        }
        return new Diagram(places, links);
    }

    public static Diagram.Place place(Place place, boolean start) {
        Diagram.Kind kind =
                place.isState() ? Diagram.Kind.STATE : place.exits().isEmpty() ? Diagram.Kind.LEAF : Diagram.Kind.NODE;
        String label = place.source().find("label").map(Setting::toString).orElse(place.name());
        return new Diagram.Place(place.name(), label, kind, start);
    }

    private static String label(Exit exit) {
        String written = exit.source().toString();
        return switch (exit.kind()) {
            case PROBABILITY, REST -> written;
            case RATE -> "rate " + written;
            case CURVE -> "curve " + written;
            case AFTER -> "after " + written;
        };
    }
}
