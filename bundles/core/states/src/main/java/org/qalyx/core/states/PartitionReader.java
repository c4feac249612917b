package org.qalyx.core.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Scope;

/** Reads and checks the states and the structure's own rewards, gathering every fault. Used once. */
final class PartitionReader {
    private static final List<String> KEYS = List.of("until", "per_year", "per_cycle", "on_entry", "on_exit");
    private static final String USE_MARKOV = "set structure.type to 'markov', which follows moves between states.";

    private final Arguments arguments;
    private final Scope scope;
    private final Faults faults = new Faults();

    PartitionReader(Arguments arguments, Scope scope) {
        this.arguments = arguments;
        this.scope = scope;
    }

    Partition read() {
        Map<String, Setting> written = arguments.setting("states").entries();
        if (written.size() < 2) {
            throw arguments.fault(
                    "states",
                    "A partitioned-survival model needs at least two states.",
                    "List them from best to worst, such as 'alive: {until: os}' and 'dead: {}'.");
        }
        scope.limits().require("states", written.size(), arguments.setting("states"));
        List<Place> states = new ArrayList<>();
        List<Partition.Boundary> boundaries = new ArrayList<>();
        written.forEach((name, state) -> {
            int index = states.size();
            boolean last = index == written.size() - 1;
            faults.check(() -> {
                checkKeys(name, state, index == 0, last);
                if (!last) {
                    boundaries.add(boundary(name, state));
                }
            });
            states.add(place(index, name, state, index == 0));
        });
        Rewards onExit = rewards(states.get(0).source(), "on_exit", true);
        Place whole = place(states.size(), "structure", arguments.source(), false);
        faults.throwIfAny();
        return new Partition(scope.strategy(), states, boundaries, onExit, whole);
    }

    private Partition.Boundary boundary(String name, Setting state) {
        Setting until = state.find("until")
                .orElseThrow(() -> state.keyFault(
                        "The state '" + name + "' has no 'until'. Only the last state goes without.",
                        "Add 'until: CURVE', the share who are in this state or a better one."));
        return new Partition.Boundary(until, scope.curve(until, Clock.MODEL));
    }

    private Place place(int index, String name, Setting written, boolean first) {
        return new Place(
                index,
                name,
                true,
                List.of(),
                rewards(written, "on_entry", first),
                rewards(written, "per_year", first),
                rewards(written, "per_cycle", first),
                List.of(),
                written);
    }

    private Rewards rewards(Setting owner, String key, boolean inFirstState) {
        Rewards rewards = Rewards.read(owner, key, scope, faults);
        for (Rewards.Amount amount : rewards.amounts()) {
            if (!inFirstState && amount.formula().dependsOn(Clock.STATE)) {
                faults.add(amount.formula()
                        .source()
                        .fault(
                                "This formula depends on 'state_time' or 'state_cycle', which a partitioned-survival"
                                        + " model knows only in its first state.",
                                "Use the model's 'time' or 'cycle', or " + USE_MARKOV));
            }
        }
        return rewards;
    }

    private void checkKeys(String name, Setting state, boolean first, boolean last) {
        state.entries().forEach((key, value) -> {
            if (key.equals("until") && last) {
                faults.add(value.keyFault(
                        "The last state, '" + name + "', holds everyone who is in no other, so it has no 'until'.",
                        "Remove it, or add a final state such as 'dead: {}'."));
            } else if (key.equals("on_entry") && !first && !last) {
                faults.add(value.keyFault(
                        "The curves say how many are in '" + name + "', but not how many arrive there, since people"
                                + " may skip it. Only the first and the last state can have 'on_entry'.",
                        "Use the first state's 'on_exit', times the share of those leaving who come here, or "
                                + USE_MARKOV));
            } else if (key.equals("on_exit") && !first) {
                faults.add(value.keyFault(
                        "Only the first state can have 'on_exit': "
                                + (last ? "nobody leaves '" : "the curves do not say how many leave '") + name + "'.",
                        "Use the last state's 'on_entry', or " + USE_MARKOV));
            } else if (key.equals("to")) {
                faults.add(value.keyFault(
                        "A partitioned-survival model has no exits: its curves give each state's share.",
                        "Remove 'to', or " + USE_MARKOV));
            } else if (!KEYS.contains(key) && !Setting.NOTES.contains(key)) {
                faults.add(value.keyFault("The key '" + key + "' is not known here.", Wording.suggest(key, KEYS)));
            }
        });
    }
}
