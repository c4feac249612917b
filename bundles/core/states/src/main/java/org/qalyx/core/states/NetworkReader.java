package org.qalyx.core.states;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.Scope;

/** Reads and checks {@code start}, {@code states} and {@code nodes}, gathering every fault. Used once. */
final class NetworkReader {
    private static final List<String> STATE_KEYS = List.of("to", "on_entry", "per_year", "per_cycle");
    private static final List<String> NODE_KEYS = List.of("to", "on_entry");

    private final Arguments arguments;
    private final Scope scope;
    private final Mover mover;
    private final boolean tree;
    private final Faults faults = new Faults();
    private final Map<String, Integer> indices = new LinkedHashMap<>();
    private final ExitReader exitReader;

    NetworkReader(Arguments arguments, Scope scope, Mover mover) {
        this.arguments = arguments;
        this.scope = scope;
        this.mover = mover;
        this.tree = mover == Mover.TREE;
        this.exitReader = new ExitReader(scope, mover, indices, faults);
    }

    Network read() {
        for (String key : List.of("attributes", "patient_file")) {
            if (arguments.has(key) && !mover.isPatient()) {
                // Reading on would bury this under a fault for each formula that mentions an attribute.
                throw arguments.fault(
                        key, "A cohort model has no individual patients to carry attributes.", Mover.CHOOSE_PATIENTS);
            }
        }
        Map<String, Setting> states = section("states", !tree);
        Map<String, Setting> nodes = section("nodes", tree);
        faults.throwIfAny();
        scope.limits().require("states", states.size() + nodes.size(), arguments.setting(tree ? "nodes" : "states"));
        for (String name : states.keySet()) {
            indices.put(name, indices.size());
        }
        int count = states.size();
        for (Map.Entry<String, Setting> node : nodes.entrySet()) {
            if (indices.putIfAbsent(node.getKey(), count++) != null) {
                faults.add(node.getValue()
                        .keyFault("'" + node.getKey() + "' is both a state and a node.", "Rename one of them."));
            }
        }
        List<Place> places = new ArrayList<>();
        states.forEach((name, written) -> places.add(place(places.size(), name, true, written)));
        nodes.forEach((name, written) -> places.add(place(places.size(), name, false, written)));
        Map<String, Integer> starts = starts();
        List<Place> order = Routes.orderNodes(places, mover.isPatient(), faults);
        faults.throwIfAny();
        for (Place place : Routes.unreachable(places, starts.values())) {
            scope.warn(place.source(), "No strategy can reach " + place.title() + ", so it counts for nothing.");
        }
        return new Network(places, places.get(Objects.requireNonNull(starts.get(scope.strategy()))), order);
    }

    private Map<String, Setting> section(String key, boolean required) {
        Optional<Map<String, Setting>> entries =
                arguments.has(key) ? faults.attempt(arguments.setting(key)::entries) : Optional.of(Map.of());
        if (required && entries.isPresent() && entries.get().isEmpty()) {
            faults.add(arguments.fault(key, "The model has no " + key + ".", "List at least one under '" + key + "'."));
        }
        return entries.orElse(Map.of());
    }

    private Place place(int index, String name, boolean isState, Setting written) {
        faults.check(() -> checkKeys(written, isState));
        Optional<Setting> to = written.find("to");
        boolean leaf = to.isEmpty()
                || to.get().isEmpty()
                || (to.get().isMapping() && to.get().entries().isEmpty());
        if (leaf && !isState && !tree) {
            faults.add(written.keyFault(
                    "The node '" + name + "' leads nowhere, and nobody can stay in a node.",
                    "Give it targets under 'to', or make it a state."));
        }
        Setting timed = isState ? written : Setting.empty(written.location());
        return new Place(
                index,
                name,
                isState,
                mover.isPatient() ? Assignment.readSet(written, scope, faults) : List.of(),
                Rewards.read(written, "on_entry", scope, faults),
                Rewards.read(timed, "per_year", scope, faults),
                Rewards.read(timed, "per_cycle", scope, faults),
                to.map(exits -> exitReader.read(exits, name, isState)).orElse(List.of()),
                written);
    }

    private void checkKeys(Setting written, boolean isState) {
        List<String> known = new ArrayList<>(isState ? STATE_KEYS : NODE_KEYS);
        if (mover.isPatient()) {
            known.add("set");
        }
        written.entries().forEach((key, value) -> {
            if (key.equals("set") && !mover.isPatient()) {
                faults.add(
                        value.keyFault("A cohort model has no attributes for 'set' to change.", Mover.CHOOSE_PATIENTS));
            } else if (!isState && STATE_KEYS.contains(key) && !known.contains(key)) {
                faults.add(value.keyFault(
                        "No time passes in a node, so it earns nothing '" + key + "'.",
                        "Write the whole amount under 'on_entry'."));
            } else if (!known.contains(key) && !Setting.NOTES.contains(key)) {
                faults.add(value.keyFault("The key '" + key + "' is not known here.", Wording.suggest(key, known)));
            }
        });
    }

    /** Returns every strategy's start, since a place counts as reachable if any of them reaches it. */
    private Map<String, Integer> starts() {
        Setting start = arguments.setting("start");
        Map<String, Integer> starts = new LinkedHashMap<>();
        if (!start.isMapping()) {
            faults.check(() -> starts.put(scope.strategy(), exitReader.indexOf(start.text(), start::fault)));
            return starts;
        }
        Set<String> strategies = new LinkedHashSet<>(scope.strategies());
        Map<String, Setting> written = start.entries();
        written.forEach((strategy, name) -> {
            if (strategies.contains(strategy)) {
                faults.check(() -> starts.put(strategy, exitReader.indexOf(name.text(), name::fault)));
            } else {
                faults.add(name.keyFault(
                        "'" + strategy + "' is not one of the model's strategies.",
                        Wording.suggest(strategy, strategies)));
            }
        });
        for (String strategy : strategies) {
            if (!written.containsKey(strategy)) {
                faults.add(start.fault(
                        "The strategy '" + strategy + "' has no start.",
                        "Add it here, or give one start for all strategies."));
            }
        }
        return starts;
    }
}
