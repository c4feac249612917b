package org.qalyx.core.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;
import org.qalyx.core.source.Overrides;

/** Makes variants of a model file. */
public final class Variants {
    private Variants() {}

    public static Setting with(Setting root, Map<String, Setting> overrides) {
        Setting changed = root;
        for (Map.Entry<String, Setting> override : overrides.entrySet()) {
            changed = Overrides.apply(changed, override.getKey(), override.getValue());
        }
        return changed;
    }

    public static Map<String, Setting> scenarios(Setting root) {
        return root.find("scenarios").map(Setting::entries).orElseGet(Map::of);
    }

    public static Setting scenario(Setting root, Setting name) {
        Map<String, Setting> scenarios = scenarios(root);
        Setting scenario = scenarios.get(name.text());
        if (scenario == null) {
            throw name.fault(
                    "The model has no scenario '" + name.text() + "'.",
                    Wording.suggest(name.text(), scenarios.keySet()));
        }
        Map<String, Setting> overrides = scenario.entries();
        overrides.keySet().removeAll(Setting.NOTES);
        return with(root, overrides);
    }

    public static Setting pin(Setting root, String parameter, Setting value) {
        Map<String, Setting> pins = pins(root);
        pins.put(parameter, value);
        return Overrides.apply(
                root, "pin", Setting.mapping(pins, value.location()).keyedAt(value.keyLocation()));
    }

    /** Returns the pins by dotted name, however they were nested. */
    static Map<String, Setting> pins(Setting root) {
        Map<String, Setting> pins = new LinkedHashMap<>();
        root.find("pin").ifPresent(section -> flatten("", section, pins));
        return pins;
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
