package org.qalyx.methods.des;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Arguments;
import org.qalyx.api.Faults;
import org.qalyx.api.Setting;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.Scope;
import org.qalyx.core.states.Assignment;
import org.qalyx.core.states.Meaning;
import org.qalyx.core.states.Rewards;
import org.qalyx.core.states.patient.Pathways;
import org.qalyx.core.states.patient.Payment;
import org.qalyx.core.states.patient.Purpose;
import org.qalyx.core.states.patient.Registry;
import org.qalyx.core.states.patient.Term;

/** Reads and checks {@code structure.events}, gathering every fault. */
final class EventReader {
    private static final List<String> WAYS = List.of("after", "at", "rate", "curve");
    private static final List<String> KEYS =
            List.of("in", "when", "after", "at", "rate", "curve", "clock", "set", "rewards", "repeat");

    private final Pathways pathways;
    private final Registry registry;
    private final Scope scope;
    private final Faults faults = new Faults();

    private EventReader(Pathways pathways, Scope scope) {
        this.pathways = pathways;
        this.registry = pathways.registry();
        this.scope = scope;
    }

    static List<TimedEvent> read(Arguments arguments, Pathways pathways, Scope scope) {
        if (!arguments.has("events")) {
            return List.of();
        }
        Map<String, Setting> entries = arguments.setting("events").entries();
        scope.limits().require("timed_events", entries.size(), arguments.setting("events"));
        EventReader reader = new EventReader(pathways, scope);
        List<TimedEvent> events = new ArrayList<>();
        entries.forEach((name, written) -> reader.faults.check(() -> events.add(reader.event(name, written))));
        reader.faults.throwIfAny();
        return List.copyOf(events);
    }

    private TimedEvent event(String name, Setting written) {
        written.allowKeys(KEYS);
        if (pathways.events().contains(name) || pathways.states().contains(name)) {
            faults.add(written.keyFault("'" + name + "' is both an event and a state or node.", "Rename one of them."));
        }
        String where = "the event '" + name + "'";
        BitSet states = faults.attempt(() -> states(written)).orElseGet(BitSet::new);
        Term when = written.find("when")
                .flatMap(text -> faults.attempt(() -> term(text, Meaning.AMOUNT, where)))
                .orElse(null);
        boolean repeats = written.find("repeat")
                .flatMap(flag -> faults.attempt(() -> flag.oneOf(List.of("true", "false"))))
                .orElse("false")
                .equals("true");
        List<Assignment> set = Assignment.readSet(written, scope, faults);
        BitSet changed = new BitSet();
        set.forEach(assignment -> changed.set(assignment.attribute()));
        Payment[] rewards = registry.payments(Rewards.read(written, "rewards", scope, faults), where);
        return new TimedEvent(
                name,
                written,
                states,
                when,
                timing(name, written, repeats, where),
                repeats,
                registry.changes(set, where),
                changed,
                rewards);
    }

    private BitSet states(Setting written) {
        BitSet states = new BitSet();
        Optional<Setting> listed = written.find("in");
        if (listed.isPresent()) {
            List<String> names = pathways.states();
            listed.get().items().forEach(name -> states.set(names.indexOf(name.oneOf(names))));
        } else {
            pathways.network()
                    .states()
                    .forEach(state -> states.set(state.index(), !state.exits().isEmpty()));
        }
        if (states.isEmpty()) {
            throw listed.orElse(written)
                    .keyFault(
                            "There is no state in which this event can happen.",
                            "List its states under 'in'. Without that, it happens only in states that have exits.");
        }
        return states;
    }

    private Timing timing(String name, Setting written, boolean repeats, String where) {
        List<String> given =
                WAYS.stream().filter(key -> written.find(key).isPresent()).toList();
        if (given.size() != 1) {
            throw written.keyFault(
                    "An event needs exactly one of 'after', 'at', 'rate' and 'curve'.",
                    given.isEmpty()
                            ? "Add one. For as soon as its condition holds, write 'after: 0'."
                            : "Keep one, or write several events.");
        }
        String way = given.get(0);
        Optional<Setting> clock = written.find("clock");
        if (clock.isPresent() && !way.equals("curve")) {
            throw clock.get().keyFault("Only an event timed by a curve has a 'clock'.", "Remove it.");
        }
        Setting value = written.get(way);
        Purpose purpose = registry.purpose("event", name);
        return switch (way) {
            case "rate" -> Timing.rate(term(value, Meaning.RATE, where), purpose, scope);
            case "curve" -> Timing.curve(scope.curve(value, clockOf(clock)), purpose, scope);
            case "at" -> appointment(value, repeats, where);
            default ->
                value.find("distribution").isPresent()
                        ? Timing.sampledStay(scope.distribution(value), purpose, where, scope)
                        : Timing.stay(term(value, Meaning.STAY, where), scope);
        };
    }

    private Timing appointment(Setting value, boolean repeats, String where) {
        Term time = term(value, Meaning.AMOUNT, where);
        if (!time.isSteady()) {
            throw value.fault(
                    "The time under 'at' cannot itself depend on a clock.",
                    "Use 'after', or keep the time in an attribute.");
        }
        if (repeats && !time.personal()) {
            throw value.fault(
                    "An event at one fixed time cannot repeat.", "For a regular event, use 'after' with 'repeat'.");
        }
        return Timing.appointment(time, scope);
    }

    private static Clock clockOf(Optional<Setting> clock) {
        return clock.isPresent() && clock.get().oneOf(List.of("model", "state")).equals("state")
                ? Clock.STATE
                : Clock.MODEL;
    }

    private Term term(Setting text, Meaning meaning, String where) {
        return registry.term(scope.formula(text), meaning, where);
    }
}
