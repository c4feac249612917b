package org.qalyx.methods.validation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.api.result.Result;
import org.qalyx.core.decision.Phrases;

/** Warns where another cycle length makes another model, rather than another approximation of the same one. */
final class CycleMeaning {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final double SAME_TIME = 1e-9;

    private final Setting root;
    private final Map<String, String> found = new LinkedHashMap<>();

    private CycleMeaning(Setting root) {
        this.root = root;
        Setting structure = root.get("structure");
        perCycle(structure);
        structure.find("states").ifPresent(states -> states.entries().values().forEach(this::state));
        structure.find("nodes").ifPresent(this::countsCycles);
        structure.find("states").ifPresent(this::countsCycles);
    }

    static void warn(List<Variant> variants, Result into) {
        Variant stated = variants.get(0);
        Variant.Course course = Variant.courseOf(stated.model());
        Map<String, String> tied = new CycleMeaning(stated.model().source()).found;
        for (Variant variant : variants.subList(1, variants.size())) {
            Variant.Course other = Variant.courseOf(variant.model());
            if (!course.isTimed() || !other.isTimed()) {
                continue;
            }
            // A formula that the variant rewrites is taken to have been converted.
            List<String> kept = new CycleMeaning(variant.model().source())
                    .found.entrySet().stream()
                            .filter(entry -> entry.getValue().equals(tied.get(entry.getKey())))
                            .map(Map.Entry::getKey)
                            .toList();
            if (!kept.isEmpty()
                    && Math.abs(course.times().get(1) - other.times().get(1)) > SAME_TIME) {
                into.warn(
                        "The cross-check's run '" + variant.name()
                                + "' changes the cycle length, and with it the meaning of what is stated per cycle or counted in cycles: "
                                + Phrases.list(kept)
                                + ". Unless you converted these, it is a different model. Write exits as rates or curves, rewards as per_year, and clocks as time or state_time.");
            }
            if (Math.abs(course.end() - other.end()) > SAME_TIME) {
                into.warn("The cross-check's run '" + variant.name() + "' ends at " + Wording.time(other.end())
                        + " years, and '" + stated.name() + "' at " + Wording.time(course.end())
                        + ". To compare like with like, use one horizon that is a whole number of cycles in both.");
            }
        }
    }

    private void state(Setting state) {
        perCycle(state);
        state.find("to")
                .ifPresent(exits -> exits.entries().values().stream()
                        .flatMap(target -> target.items().stream())
                        .flatMap(exit -> (exit.isText() ? Optional.of(exit) : exit.find("p")).stream())
                        .forEach(this::requireScaling));
    }

    private void perCycle(Setting owner) {
        owner.find("per_cycle").ifPresent(rewards -> rewards.entries().values().forEach(this::requireScaling));
    }

    private void requireScaling(Setting formula) {
        String text = formula.toString();
        if (!text.equals("rest") && !text.equals("0") && !names(text).contains("dt")) {
            found.put(formula.path(), text);
        }
    }

    private void countsCycles(Setting part) {
        if (part.isText()) {
            Set<String> names = names(part.text());
            if ((names.contains("cycle") || names.contains("state_cycle")) && !names.contains("dt")) {
                found.put(part.path(), part.text());
            }
        } else if (part.isList()) {
            part.items().forEach(this::countsCycles);
        } else {
            part.entries().forEach((key, value) -> {
                if (!Setting.NOTES.contains(key)) {
                    countsCycles(value);
                }
            });
        }
    }

    /** Returns the names in a formula, and in the variables that it uses. */
    private Set<String> names(String formula) {
        Set<String> names = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(formula));
        while (!open.isEmpty()) {
            NAME.matcher(open.pop())
                    .results()
                    .map(match -> match.group())
                    .filter(names::add)
                    .forEach(name -> open.addAll(definitions(name)));
        }
        return names;
    }

    private List<String> definitions(String name) {
        Stream<Setting> arms = Stream.of("strategies", "subgroups")
                .flatMap(key -> root.find(key).stream())
                .filter(Setting::isMapping)
                .flatMap(section -> section.entries().values().stream());
        return Stream.concat(root.find("variables").stream(), arms)
                .flatMap(owner -> owner.find(name).stream())
                .map(entry -> entry.find("value").orElse(entry).toString())
                .toList();
    }
}
