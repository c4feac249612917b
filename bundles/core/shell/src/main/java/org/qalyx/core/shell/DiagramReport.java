package org.qalyx.core.shell;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.engine.Diagram;
import org.qalyx.api.engine.Engine;
import org.qalyx.api.result.Result;

/** Joins the diagrams of the strategies into one. */
final class DiagramReport {
    private DiagramReport() {}

    /** Returns nothing if the model type draws no diagram. */
    static Optional<Result> describe(List<Engine> strategies) {
        Map<String, Diagram.Place> places = new LinkedHashMap<>();
        Set<Diagram.Link> links = new LinkedHashSet<>();
        for (Engine engine : strategies) {
            engine.diagram().ifPresent(diagram -> {
                diagram.places()
                        .forEach(place -> places.merge(
                                place.name(), place, (known, next) -> known.start() || !next.start() ? known : next));
                links.addAll(diagram.links());
            });
        }
        if (places.isEmpty()) {
            return Optional.empty();
        }
        for (Diagram.Link link : links) {
            if (!places.containsKey(link.from()) || !places.containsKey(link.to())) {
                throw new IllegalArgumentException(
                        "the link from '" + link.from() + "' to '" + link.to() + "' names an unknown place");
            }
        }
        return Optional.of(new Result("Structure")
                .put(
                        "places",
                        places.values().stream().map(DiagramReport::place).toList())
                .put("links", links.stream().map(DiagramReport::link).toList()));
    }

    private static Result place(Diagram.Place place) {
        return new Result("")
                .put("name", place.name())
                .put("label", place.label())
                .put("kind", place.kind().name().toLowerCase(Locale.ROOT))
                .put("start", place.start());
    }

    private static Result link(Diagram.Link link) {
        return new Result("").put("from", link.from()).put("to", link.to()).put("label", link.label());
    }
}
