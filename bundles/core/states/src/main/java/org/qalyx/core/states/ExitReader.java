package org.qalyx.core.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.qalyx.api.Faults;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.engine.Clock;
import org.qalyx.api.engine.CurveFormula;
import org.qalyx.api.engine.DistributionFormula;
import org.qalyx.api.engine.Formula;
import org.qalyx.api.engine.Scope;

/** Reads what is written under {@code to}. Faulty exits are reported and left out. */
final class ExitReader {
    private static final List<String> WAYS = List.of("p", "rate", "curve", "after");
    private static final List<String> KEYS = List.of("p", "rate", "curve", "after", "clock", "rewards");

    private final Scope scope;
    private final Mover mover;
    private final Map<String, Integer> indices;
    private final Faults faults;

    ExitReader(Scope scope, Mover mover, Map<String, Integer> indices, Faults faults) {
        this.mover = mover;
        this.scope = scope;
        this.indices = indices;
        this.faults = faults;
    }

    List<Exit> read(Setting to, String from, boolean isState) {
        List<Exit> exits = new ArrayList<>();
        faults.attempt(to::entries).orElse(Map.of()).forEach((name, ways) -> {
            int target = faults.attempt(() -> indexOf(name, ways::keyFault)).orElse(-1);
            if (ways.items().isEmpty()) {
                faults.add(ways.keyFault(
                        "Nothing says who goes to '" + name + "'.", "Give a probability, or remove the target."));
            }
            for (Setting way : ways.items()) {
                faults.attempt(() -> exit(way, target, isState, name.equals(from)))
                        .ifPresent(exits::add);
            }
        });
        exits.stream()
                .filter(exit -> exit.kind() == Exit.Kind.REST)
                .skip(1)
                .forEach(exit -> faults.add(exit.source()
                        .fault(
                                "More than one exit of '" + from + "' takes the 'rest'.",
                                "Keep one 'rest', and give the others a probability.")));
        exits.removeIf(exit -> exit.target() < 0);
        return exits;
    }

    int indexOf(String name, BiFunction<String, String, InputException> fault) {
        Integer index = indices.get(name);
        if (index == null) {
            throw fault.apply("There is no state or node '" + name + "'.", Wording.suggest(name, indices.keySet()));
        }
        return index;
    }

    private Exit exit(Setting way, int target, boolean fromState, boolean toItself) {
        Rewards rewards = Rewards.read(way, "rewards", scope, faults);
        String key = way.isMapping() ? keyOf(way) : "p";
        Setting value = way.isMapping() ? way.get(key) : way;
        boolean continuous = mover == Mover.PATIENT_IN_CONTINUOUS_TIME;
        if (key.equals("p") && fromState && continuous) {
            throw value.fault(
                    "A probability per cycle, or a 'rest', has no meaning for a state in continuous time.",
                    "Use a 'rate', such as {rate: \"prob_to_rate(p, 1)\"} for a yearly probability p, a 'curve' or 'after'. To split patients at one moment, use a node.");
        }
        if (key.equals("p") && value.text().strip().equals("rest")) {
            return new Exit(
                    Exit.Kind.REST, target, Optional.empty(), Optional.empty(), Optional.empty(), rewards, value);
        }
        if (!key.equals("p") && !fromState) {
            throw value.keyFault(
                    "No time passes in a node, so it cannot be left by '" + key + "'.",
                    "Give a probability, or make the node a state.");
        }
        if (!key.equals("p") && toItself) {
            throw value.keyFault(
                    "A state cannot lead to itself by '" + key + "'.",
                    "Whoever takes no exit stays. To arrive anew and restart the state's clock, go through a node.");
        }
        if (key.equals("curve")) {
            CurveFormula curve = scope.curve(value, clockOf(way));
            Optional<Formula> rise = continuous ? Optional.empty() : Optional.of(curve.increment());
            return new Exit(Exit.Kind.CURVE, target, rise, Optional.of(curve), Optional.empty(), rewards, value);
        }
        if (key.equals("after") && value.find("distribution").isPresent()) {
            if (!mover.isPatient()) {
                throw value.fault(
                        "A cohort model has no individual patients to draw a length of stay.",
                        Mover.CHOOSE_PATIENTS + " Or use a curve with 'clock: state'.");
            }
            Optional<DistributionFormula> stay = Optional.of(scope.distribution(value));
            return new Exit(Exit.Kind.AFTER, target, Optional.empty(), Optional.empty(), stay, rewards, value);
        }
        Exit.Kind kind = switch (key) {
            case "rate" -> Exit.Kind.RATE;
            case "after" -> Exit.Kind.AFTER;
            default -> Exit.Kind.PROBABILITY;
        };
        return new Exit(
                kind, target, Optional.of(scope.formula(value)), Optional.empty(), Optional.empty(), rewards, value);
    }

    private String keyOf(Setting way) {
        way.allowKeys(KEYS);
        List<String> given =
                WAYS.stream().filter(key -> way.find(key).isPresent()).toList();
        if (given.size() != 1) {
            throw way.fault(
                    "An exit needs exactly one of 'p', 'rate', 'curve' and 'after'.",
                    given.isEmpty() ? "Add one." : "Write several ways to one target as a list: [{...}, {...}].");
        }
        if (!given.contains("curve")) {
            way.find("clock")
                    .ifPresent(clock -> faults.add(clock.keyFault(
                            "Only an exit by a curve has a 'clock'.",
                            "Remove it. A formula can use 'time' or 'state_time'.")));
        }
        return given.get(0);
    }

    private Clock clockOf(Setting way) {
        String name = way.find("clock")
                .flatMap(clock -> faults.attempt(() -> clock.oneOf(List.of("model", "state"))))
                .orElse("model");
        return name.equals("state") ? Clock.STATE : Clock.MODEL;
    }
}
