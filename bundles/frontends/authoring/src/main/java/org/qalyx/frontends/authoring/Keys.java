package org.qalyx.frontends.authoring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Setting;

/** The keys of one mapping in a model file. Immutable. */
final class Keys {
    static final Keys NONE = new Keys(Map.of());

    private final Map<String, Shape> shapes;

    private Keys(Map<String, Shape> shapes) {
        this.shapes = shapes;
    }

    Keys key(String name, Shape shape) {
        Map<String, Shape> more = new LinkedHashMap<>(shapes);
        more.put(name, shape);
        return new Keys(more);
    }

    Keys key(String name, Shape shape, String description) {
        return key(name, shape.about(description));
    }

    Keys value(String name, String description) {
        return key(name, Shape.VALUE, description);
    }

    /** Adds a choice whose first word is the default. */
    Keys option(String name, String description, String... words) {
        return key(name, Shape.choice(words).with("default", words[0]), description);
    }

    /** Adds the other's keys. One that both have may mean either thing, so it is left unchecked. */
    Keys plus(Keys other) {
        Map<String, Shape> more = new LinkedHashMap<>(shapes);
        other.shapes.forEach((name, shape) -> more.merge(name, shape, (first, second) -> Shape.ANY));
        return new Keys(more);
    }

    /** Returns the same keys, for use where an enclosing schema has checked their values already. */
    Keys unchecked() {
        Map<String, Shape> bare = new LinkedHashMap<>(shapes);
        bare.replaceAll((name, shape) -> Shape.ANY);
        return new Keys(bare);
    }

    boolean has(String name) {
        return shapes.containsKey(name);
    }

    /** Describes these keys, and allows any other. */
    Shape open() {
        return Shape.ANY.with("type", List.of("object", "null")).with("properties", shapes);
    }

    /** Allows these keys and the notes, and any other whose value has the given shape. */
    Shape orNamed(Shape other) {
        return withNotes().open().with("additionalProperties", other);
    }

    /** Allows only these keys and the notes. */
    Shape closed(String... required) {
        return withNotes().open().with("additionalProperties", false).requiring(List.of(required));
    }

    private Keys withNotes() {
        Map<String, Shape> more = new LinkedHashMap<>(shapes);
        Setting.NOTES.forEach(note -> more.putIfAbsent(note, Shape.ref("note")));
        return new Keys(more);
    }
}
