package org.qalyx.frontends.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qalyx.api.result.Result;

/** A model's places and the links between them, which know places by their position in the list. */
record Diagram(List<Place> places, List<Link> links) {
    record Place(String label, String kind, boolean start) {}

    record Link(int from, int to, String label) {}

    static Diagram of(Result diagram) {
        List<Place> places = new ArrayList<>();
        Map<String, Integer> positions = new HashMap<>();
        for (Result place : items(diagram, "places")) {
            positions.put(text(place, "name"), places.size());
            String label = text(place, "label");
            places.add(new Place(
                    label.isEmpty() ? text(place, "name") : label,
                    text(place, "kind"),
                    Objects.equals(place.values().get("start"), true)));
        }
        List<Link> links = items(diagram, "links").stream()
                .map(link -> new Link(
                        position(positions, text(link, "from")),
                        position(positions, text(link, "to")),
                        text(link, "label")))
                .toList();
        return new Diagram(List.copyOf(places), links);
    }

    private static int position(Map<String, Integer> positions, String name) {
        return Objects.requireNonNull(positions.get(name), () -> "The diagram has no place '" + name + "'");
    }

    private static List<Result> items(Result diagram, String key) {
        return diagram.values().get(key) instanceof List<?> items
                ? items.stream().map(Result.class::cast).toList()
                : List.of();
    }

    private static String text(Result item, String key) {
        return Objects.toString(item.values().get(key), "");
    }
}
