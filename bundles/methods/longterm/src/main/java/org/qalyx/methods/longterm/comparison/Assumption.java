package org.qalyx.methods.longterm.comparison;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.qalyx.api.Setting;
import org.qalyx.api.analysis.Model;

/**
 * One view of what an input or a temporal parameter does beyond the evidence.
 *
 * @param removed the parameters that no longer exist under it
 */
public record Assumption(
        String subject, String label, Map<String, Setting> overrides, Set<String> removed, Map<String, Double> pins) {
    public static Assumption pinning(String parameter, String label, Map<String, Double> pins) {
        return new Assumption(parameter, label, Map.of(), Set.of(), pins);
    }

    /** Tells whether one of the two pins a parameter that the other removes. */
    public boolean excludes(Assumption other) {
        return !Collections.disjoint(removed, other.pins.keySet())
                || !Collections.disjoint(other.removed, pins.keySet());
    }

    /** Returns the variant in which all these assumptions hold. */
    public static Model applyAll(List<Assumption> assumptions, Model model) {
        Map<String, Setting> overrides = new LinkedHashMap<>();
        Map<String, Double> pins = new LinkedHashMap<>();
        Set<String> removed = new HashSet<>();
        for (Assumption assumption : assumptions) {
            overrides.putAll(assumption.overrides);
            pins.putAll(assumption.pins);
            removed.addAll(assumption.removed);
        }
        model.source().find("pin").ifPresent(section -> {
            Map<String, Setting> kept = new LinkedHashMap<>();
            flatten("", section, kept);
            if (kept.keySet().removeAll(removed)) {
                overrides.put("pin", Setting.mapping(kept, section.location()).keyedAt(section.keyLocation()));
            }
        });
        Model variant = overrides.isEmpty() ? model : model.with(overrides);
        return pins.isEmpty() ? variant : variant.pin(pins);
    }

    /** Names assumptions that hold together, as in "baseline: hold + effect: stop". */
    public static String describe(List<Assumption> assumptions) {
        return assumptions.stream().map(one -> one.subject + ": " + one.label).collect(Collectors.joining(" + "));
    }

    private static void flatten(String prefix, Setting mapping, Map<String, Setting> into) {
        mapping.entries().forEach((key, value) -> {
            if (value.isMapping()) {
                flatten(prefix + key + ".", value, into);
            } else {
                into.put(prefix + key, value);
            }
        });
    }
}
