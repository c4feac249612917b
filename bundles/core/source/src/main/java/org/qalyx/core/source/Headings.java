package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.qalyx.api.InputException;

/** A table's headings, which are found in any letter case and with any spacing. */
final class Headings {
    private final Map<String, Integer> positions;
    private final Map<String, List<String>> byFolded = new LinkedHashMap<>();
    private final boolean encodingAssumed;

    /** Takes each heading's place among the columns of cells. */
    Headings(Map<String, Integer> positions, boolean encodingAssumed) {
        this.positions = positions;
        this.encodingAssumed = encodingAssumed;
        positions
                .keySet()
                .forEach(heading -> byFolded.computeIfAbsent(Spelling.folded(heading), key -> new ArrayList<>())
                        .add(heading));
    }

    List<String> all() {
        return List.copyOf(positions.keySet());
    }

    int position(String heading) {
        return Objects.requireNonNull(positions.get(heading));
    }

    /** Returns the sets of headings that differ only in case. They are kept, since a model may have both p and P. */
    List<List<String>> twins() {
        return byFolded.values().stream().filter(alike -> alike.size() > 1).toList();
    }

    Optional<String> find(String name, CellTable.Places places) {
        if (positions.containsKey(name)) {
            return Optional.of(name);
        }
        List<String> alike = byFolded.getOrDefault(Spelling.folded(name), List.of());
        if (alike.size() > 1) {
            throw fault(
                    places,
                    alike.get(1),
                    "'" + name + "' could mean '" + alike.get(0) + "' or '" + alike.get(1) + "'.",
                    "Rename one of the two columns.");
        }
        if (alike.isEmpty() && encodingAssumed && !Spelling.isAscii(name)) {
            for (String heading : positions.keySet()) {
                if (!Spelling.isAscii(heading)) {
                    throw fault(
                            places,
                            heading,
                            "No column is headed '" + name + "' when the file is read as Windows-1252.",
                            "Check the name, or name the file's code page, as in "
                                    + TableOptions.advice("encoding", "windows-1250") + ".");
                }
            }
        }
        return alike.stream().findFirst();
    }

    private InputException fault(CellTable.Places places, String heading, String cause, String remedy) {
        return new InputException(List.of(places.fault(CellTable.HEADER, position(heading), cause, remedy)));
    }
}
