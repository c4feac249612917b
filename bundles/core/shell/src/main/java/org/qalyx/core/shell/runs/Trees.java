package org.qalyx.core.shell.runs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;

/** Ways into trees of maps, lists and single values. */
final class Trees {
    private Trees() {}

    /** Returns a new map of a map's entries or a list's items; anything else has none. */
    static Map<String, @Nullable Object> entries(@Nullable Object tree) {
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        if (tree instanceof Map<?, ?> map) {
            map.forEach((key, value) -> entries.put(String.valueOf(key), value));
        } else if (tree instanceof List<?> list) {
            list.forEach(item -> entries.put(Integer.toString(entries.size()), item));
        }
        return entries;
    }

    static @Nullable Object at(@Nullable Object tree, String... keys) {
        Object here = tree;
        for (String key : keys) {
            here = here instanceof Map<?, ?> map ? map.get(key) : null;
        }
        return here;
    }

    static @Nullable Object of(Setting setting) {
        if (setting.isMapping()) {
            Map<String, @Nullable Object> entries = new LinkedHashMap<>();
            setting.entries().forEach((key, value) -> entries.put(key, of(value)));
            return entries;
        }
        if (setting.isList()) {
            List<@Nullable Object> items = new ArrayList<>();
            setting.items().forEach(item -> items.add(of(item)));
            return items;
        }
        return setting.isEmpty() ? null : setting.text();
    }

    /** Makes a setting, all of whose parts stand at one place. */
    static Setting setting(@Nullable Object tree, Location at) {
        if (tree instanceof Map<?, ?> map) {
            Map<String, Setting> entries = new LinkedHashMap<>();
            map.forEach((key, value) -> entries.put(String.valueOf(key), setting(value, at)));
            return Setting.mapping(entries, at);
        }
        if (tree instanceof List<?> list) {
            return Setting.list(list.stream().map(item -> setting(item, at)).toList(), at);
        }
        return tree == null ? Setting.empty(at) : Setting.scalar(tree.toString(), at);
    }

    static String inline(@Nullable Object tree) {
        return setting(tree, Location.NOWHERE).toString();
    }
}
