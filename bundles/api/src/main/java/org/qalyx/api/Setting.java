package org.qalyx.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a model file as it was written: a text, a list, a mapping or nothing, with its position. Immutable.
 * Asking for a shape that the user did not write throws an {@link InputException} that points at the place.
 */
public final class Setting {
    /** The keys that any named entry may carry. */
    public static final List<String> NOTES = List.of("label", "description", "source");

    private final @Nullable Object content;
    private final Location location;
    private final Location keyLocation;
    private final String path;

    private Setting(@Nullable Object content, Location location, Location keyLocation, String path) {
        this.content = content;
        this.location = location;
        this.keyLocation = keyLocation;
        this.path = path;
    }

    public static Setting empty(Location location) {
        return new Setting(null, location, location, "");
    }

    /** Makes a text; the location is that of its first character. Numbers and booleans are texts too. */
    public static Setting scalar(String text, Location location) {
        return new Setting(text, location, location, "");
    }

    public static Setting list(List<Setting> items, Location location) {
        return new Setting(List.copyOf(items), location, location, "");
    }

    public static Setting mapping(Map<String, Setting> entries, Location location) {
        return new Setting(new LinkedHashMap<>(entries), location, location, "");
    }

    /** Makes a setting in code, from texts, numbers, booleans, settings, and lists and maps of them. */
    public static Setting of(Object value) {
        if (value instanceof Setting setting) {
            return setting;
        }
        if (value instanceof List<?> items) {
            return list(items.stream().map(Setting::of).toList(), Location.NOWHERE);
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Setting> entries = new LinkedHashMap<>();
            map.forEach((key, entry) -> entries.put(key.toString(), of(entry)));
            return mapping(entries, Location.NOWHERE);
        }
        return scalar(value.toString(), Location.NOWHERE);
    }

    /** Returns this setting as the value of a key that stands at the given place. */
    public Setting keyedAt(Location key) {
        return new Setting(content, location, key, path);
    }

    public boolean isEmpty() {
        return content == null;
    }

    public boolean isText() {
        return content instanceof String;
    }

    public boolean isList() {
        return content instanceof List;
    }

    public boolean isMapping() {
        return content instanceof Map;
    }

    public Location location() {
        return location;
    }

    public Location keyLocation() {
        return keyLocation;
    }

    /** Returns the dotted path by which this setting was reached from the top of the file. */
    public String path() {
        return path;
    }

    public String text() {
        if (content instanceof String text) {
            return text;
        }
        throw fault("A single value is needed here, but there is " + shape() + ".", "Write one value.");
    }

    /** Returns the items of a list. Anything else counts as a list of one, and nothing as a list of none. */
    @SuppressWarnings("unchecked")
    public List<Setting> items() {
        if (!isList()) {
            return isEmpty() ? List.of() : List.of(this);
        }
        List<Setting> items = new ArrayList<>();
        for (Setting item : (List<Setting>) Objects.requireNonNull(content)) {
            items.add(child(Integer.toString(items.size()), item));
        }
        return items;
    }

    /** Returns a new map of the entries, in the order written. Nothing counts as an empty mapping. */
    public Map<String, Setting> entries() {
        Map<String, Setting> entries = new LinkedHashMap<>();
        rawEntries().forEach((key, value) -> entries.put(key, child(key, value)));
        return entries;
    }

    /** Returns an entry, if this is a mapping that has it. */
    public Optional<Setting> find(String key) {
        return isMapping() ? Optional.ofNullable(rawEntries().get(key)).map(v -> child(key, v)) : Optional.empty();
    }

    /** Returns an entry that the user must have written. */
    public Setting get(String key) {
        Setting value = rawEntries().get(key);
        if (value == null) {
            throw keyFault("'" + key + "' is missing.", "Add it.");
        }
        return child(key, value);
    }

    /** Rejects every key but the given ones and the {@link #NOTES}, suggesting the nearest. */
    public void allowKeys(Collection<String> known) {
        Faults faults = new Faults();
        entries().forEach((key, value) -> {
            if (!known.contains(key) && !NOTES.contains(key)) {
                String remedy = known.isEmpty() ? "Remove it." : Wording.suggest(key, known);
                faults.add(value.keyFault("The key '" + key + "' is not known here.", remedy));
            }
        });
        faults.throwIfAny();
    }

    /** Returns the text, which must be one of the given choices. */
    public String oneOf(Collection<String> choices) {
        if (!choices.contains(text())) {
            throw fault("'" + text() + "' is not known here.", Wording.suggest(text(), choices));
        }
        return text();
    }

    /** Makes an error that points at the value, or for a list or mapping at its key. */
    public InputException fault(String cause, String remedy) {
        return new InputException(List.of(new Fault(isText() ? location : keyLocation, path, cause, remedy)));
    }

    /** Makes an error that points at the key. */
    public InputException keyFault(String cause, String remedy) {
        return new InputException(List.of(new Fault(keyLocation, path, cause, remedy)));
    }

    /** Returns the content on one line, for people to read. */
    @Override
    public String toString() {
        if (isMapping()) {
            StringJoiner joined = new StringJoiner(", ", "{", "}");
            rawEntries().forEach((key, value) -> joined.add(key + ": " + value));
            return joined.toString();
        }
        return content == null ? "" : content.toString();
    }

    @SuppressWarnings("unchecked")
    private Map<String, Setting> rawEntries() {
        if (content == null) {
            return Map.of();
        }
        if (!isMapping()) {
            throw fault("A mapping is needed here, but there is " + shape() + ".", "Write entries as 'key: value'.");
        }
        return (Map<String, Setting>) content;
    }

    private Setting child(String key, Setting value) {
        return new Setting(value.content, value.location, value.keyLocation, path.isEmpty() ? key : path + "." + key);
    }

    private String shape() {
        return isEmpty() ? "nothing" : isList() ? "a list" : isMapping() ? "a mapping" : "'" + content + "'";
    }
}
