package org.qalyx.core.contracts;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.qalyx.api.Setting;

/** Rewrites examples, and the models that are built around them. */
final class Settings {
    private Settings() {}

    static Setting mapTexts(Setting setting, UnaryOperator<String> change) {
        Setting changed = setting;
        if (setting.isText()) {
            changed = Setting.scalar(change.apply(setting.text()), setting.location());
        } else if (setting.isList()) {
            changed = Setting.list(
                    setting.items().stream().map(item -> mapTexts(item, change)).toList(), setting.location());
        } else if (setting.isMapping()) {
            Map<String, Setting> entries = setting.entries();
            entries.replaceAll((key, value) -> mapTexts(value, change));
            changed = Setting.mapping(entries, setting.location());
        }
        return changed.keyedAt(setting.keyLocation());
    }

    static Setting with(Setting mapping, String key, Object value) {
        Map<String, Setting> entries = mapping.entries();
        entries.put(key, Setting.of(value));
        return Setting.mapping(entries, mapping.location()).keyedAt(mapping.keyLocation());
    }

    static Setting without(Setting mapping, String key) {
        Map<String, Setting> entries = mapping.entries();
        entries.remove(key);
        return Setting.mapping(entries, mapping.location()).keyedAt(mapping.keyLocation());
    }

    static String yaml(Setting setting) {
        if (setting.isText()) {
            return quoted(setting.text());
        }
        if (setting.isList()) {
            return setting.items().stream().map(Settings::yaml).collect(Collectors.joining(", ", "[", "]"));
        }
        return setting.isEmpty()
                ? "null"
                : setting.entries().entrySet().stream()
                        .map(entry -> quoted(entry.getKey()) + ": " + yaml(entry.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
