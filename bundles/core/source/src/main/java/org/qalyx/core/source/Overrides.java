package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Changes to a model by dotted path, as {@code --set} and scenarios make them. */
public final class Overrides {
    private static final Set<String> WITH_VALUE = Set.of("parameters", "variables");
    private static final Pattern INDEX = Pattern.compile("[0-9]{1,9}");

    private Overrides() {}

    /**
     * Splits {@code PATH=VALUE} and reads the value as YAML. Its places have the option as their file, the ordinal as
     * their line, and columns within the argument.
     */
    public static Map.Entry<String, Setting> parse(String pathEqualsValue, String option, int ordinal, Limits limits) {
        Location start = new Location(option, ordinal, 1);
        int equals = pathEqualsValue.indexOf('=');
        String path = equals < 0 ? "" : pathEqualsValue.substring(0, equals).strip();
        if (path.isEmpty()) {
            throw new InputException(
                    start,
                    "'" + pathEqualsValue + "' is not of the form NAME=VALUE.",
                    "Write the name, '=' and the value, with quotes around the whole if it has spaces.");
        }
        limits.require(
                "yaml_nesting", (double) path.chars().filter(c -> c == '.').count(), Setting.empty(start));
        Setting value = parseValue(pathEqualsValue.substring(equals + 1), start.plusColumns(equals + 1), limits);
        return Map.entry(path, value.keyedAt(start));
    }

    /** Reads an option's value as YAML; its places are columns from the given start. */
    public static Setting parseValue(String yaml, Location start, Limits limits) {
        limits.require("model_bytes", yaml.length(), Setting.empty(start));
        return YamlReader.read(YamlText.ofOption(yaml, start), limits);
    }

    /** Returns the root with the value at the path, which is created if need be. An empty value removes the entry. */
    public static Setting apply(Setting root, String dottedPath, Setting value) {
        Change change = new Change(dottedPath, value);
        if (dottedPath.isEmpty()
                || dottedPath.startsWith(".")
                || dottedPath.endsWith(".")
                || dottedPath.contains("..")) {
            throw change.fault("The path has an empty part.", "Join names with single dots, as in parameters.price.");
        }
        if (dottedPath.equals(Includes.KEY) || dottedPath.startsWith(Includes.KEY + ".")) {
            throw change.fault(
                    "Files are included before any override or scenario applies, so 'include' cannot be changed here.",
                    "Set the entries themselves, or write a second model file that includes other files.");
        }
        return change.within(root, List.of(), dottedPath);
    }

    private record Change(String path, Setting value) {
        Setting within(Setting node, List<String> above, String rest) {
            Setting changed = node.isList() ? inList(node, above, rest) : inMapping(node, above, rest);
            return changed.keyedAt(node.keyLocation());
        }

        private Setting inMapping(Setting node, List<String> above, String rest) {
            Map<String, Setting> entries = node.isText() ? asValueEntry(node, above) : node.entries();
            String key = firstKey(rest, entries.keySet());
            Setting old = entries.get(key);
            if (old == null && value.isEmpty()) {
                // Removing what is absent does no harm, unless something else was meant.
                if (Wording.nearest(key, entries.keySet()).isPresent()) {
                    throw fault("There is no '" + key + "' to remove.", Wording.suggest(key, entries.keySet()));
                }
                return node;
            }
            if (!key.equals(rest)) {
                entries.put(key, below(old == null ? Setting.empty(value.keyLocation()) : old, above, key, rest));
            } else if (value.isEmpty()) {
                entries.remove(key);
            } else {
                entries.put(key, value);
            }
            return Setting.mapping(entries, node.location());
        }

        private Setting inList(Setting node, List<String> above, String rest) {
            List<Setting> items = new ArrayList<>(node.items());
            String key = firstKey(rest, Set.of());
            int index = INDEX.matcher(key).matches() ? Integer.parseInt(key) : items.size();
            if (index >= items.size()) {
                throw fault(
                        "'" + String.join(".", above) + "' is a list of " + items.size() + ", which has no item '" + key
                                + "'.",
                        "Give an item's number, counting from 0, or set the whole list.");
            }
            if (!key.equals(rest)) {
                items.set(index, below(items.get(index), above, key, rest));
            } else if (value.isEmpty()) {
                items.remove(index);
            } else {
                items.set(index, value);
            }
            return Setting.list(items, node.location());
        }

        private Setting below(Setting child, List<String> above, String key, String rest) {
            return within(
                    child, Stream.concat(above.stream(), Stream.of(key)).toList(), rest.substring(key.length() + 1));
        }

        private Map<String, Setting> asValueEntry(Setting scalar, List<String> above) {
            if (above.size() != 2 || !WITH_VALUE.contains(above.get(0))) {
                String owner = String.join(".", above);
                throw fault(
                        "'" + owner + "' is the single value '" + scalar.text() + "', with nothing inside it.",
                        "Set '" + owner + "' as a whole.");
            }
            return new LinkedHashMap<>(Map.of("value", scalar));
        }

        /** Returns the longest existing key with which the path starts, else the path's first part. */
        private static String firstKey(String path, Set<String> existing) {
            String key = path;
            while (!existing.contains(key) && key.contains(".")) {
                key = key.substring(0, key.lastIndexOf('.'));
            }
            return key;
        }

        InputException fault(String cause, String remedy) {
            return new InputException(List.of(new Fault(value.keyLocation(), path, cause, remedy)));
        }
    }
}
