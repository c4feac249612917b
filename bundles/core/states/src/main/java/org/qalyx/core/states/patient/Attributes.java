package org.qalyx.core.states.patient;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Assignment;

/** How a patient's attributes get their first values. Immutable. */
final class Attributes {
    private record Column(int attribute, double[] cells) {}

    private final @Nullable PatientFile file;
    private final Column[] columns;
    private final Change[] changes;

    Attributes(Arguments arguments, Scope scope, Registry registry) {
        Faults faults = new Faults();
        file = arguments.has("patient_file") ? new PatientFile(arguments.group("patient_file"), registry) : null;
        List<Column> read = new ArrayList<>();
        Map<String, Assignment> assignments = new LinkedHashMap<>();
        Map<String, Setting> entries =
                arguments.has("attributes") ? arguments.setting("attributes").entries() : Map.of();
        for (String name : scope.attributes()) {
            Setting written = Objects.requireNonNull(entries.get(name));
            if (written.find("column").isPresent()) {
                faults.check(() -> read.add(new Column(scope.attributes().indexOf(name), cells(written, file))));
            } else {
                faults.check(() -> {
                    if (written.isMapping() && written.find("distribution").isEmpty()) {
                        written.allowKeys(List.of("value", "distribution", "column"));
                    }
                    assignments.put(name, Assignment.read(name, written, scope));
                });
            }
        }
        faults.throwIfAny();
        if (file != null && read.isEmpty()) {
            scope.warn(
                    arguments.setting("patient_file"),
                    "No attribute is a {column: NAME} of the patient file, so the file counts for nothing.");
        }
        columns = read.toArray(Column[]::new);
        changes = registry.changes(inOrder(assignments), "the attributes");
    }

    void draw(Journey journey) {
        if (file != null) {
            int row = file.drawRow(journey.luck());
            for (Column column : columns) {
                journey.values().set(column.attribute, column.cells[row]);
            }
        }
        journey.apply(changes);
    }

    private static double[] cells(Setting written, @Nullable PatientFile file) {
        written.allowKeys(List.of("column"));
        if (file == null) {
            throw written.get("column")
                    .keyFault(
                            "There is no patient file to take this column from.",
                            "Add 'patient_file: {file: patients.csv}' to the structure.");
        }
        return file.column(written.get("column"));
    }

    /** Puts each assignment after those that it needs, without recursion. */
    private static List<Assignment> inOrder(Map<String, Assignment> assignments) {
        Map<String, Assignment> waiting = new LinkedHashMap<>(assignments);
        List<Assignment> ordered = new ArrayList<>();
        Deque<Assignment> path = new ArrayDeque<>();
        Set<String> entered = new HashSet<>();
        while (!waiting.isEmpty()) {
            Assignment next = path.isEmpty()
                    ? waiting.values().iterator().next()
                    : path.getLast().needs().stream()
                            .sorted()
                            .map(waiting::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
            if (next == null) {
                ordered.add(waiting.remove(path.removeLast().name()));
            } else if (entered.add(next.name())) {
                path.addLast(next);
            } else {
                String circle = path.stream()
                        .map(Assignment::name)
                        .dropWhile(name -> !name.equals(next.name()))
                        .collect(Collectors.joining(" -> "));
                throw next.source()
                        .fault(
                                "The first values of attributes depend on each other in a circle: " + circle + " -> "
                                        + next.name() + ".",
                                "Give one of them a first value of its own. To change an attribute later, use 'set' on a state or node.");
            }
        }
        return ordered;
    }
}
