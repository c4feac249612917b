package org.qalyx.core.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Builds settings from one YAML document. Aliases share their settings, so only their expanded size is counted. */
final class YamlReader {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final Pattern CORE_TAG = Pattern.compile("tag:yaml\\.org,2002:(str|int|float|bool|map|seq)");
    private static final int MOST_FAULTS = 100;

    private record Anchored(Setting value, long entries, int height) {}

    private final YamlText text;
    private final YamlEvents events;
    private final Limits limits;
    private final Map<String, Anchored> anchors = new LinkedHashMap<>();
    private final Deque<String> path = new ArrayDeque<>();
    private final List<Fault> faults = new ArrayList<>();
    private long entries;
    private long aliases;
    private int deepest;

    private YamlReader(YamlText text, YamlEvents events, Limits limits) {
        this.text = text;
        this.events = events;
        this.limits = limits;
    }

    static Setting read(YamlText text, Limits limits) {
        try (YamlEvents events = YamlEvents.of(text.text())) {
            return new YamlReader(text, events, limits).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Setting document() {
        Event first = next();
        Setting root = first == null ? Setting.empty(text.start()) : value(first);
        for (Event more = first == null ? null : next(); more != null; more = next()) {
            if (!isNothing(more)) {
                throw stop(
                        text.at(more.getStartMark()),
                        "A second YAML document starts here.",
                        "Remove the '---' line above, or move what follows it to a file of its own.");
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return root;
    }

    private Setting value(Event event) {
        Location at = text.at(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAnchor(), at);
        }
        long entriesBefore = entries;
        int deepestBefore = deepest;
        deepest = 0;
        count(1, 0, at);
        Setting value;
        if (event instanceof ScalarEvent scalar) {
            checkTag(scalar.getTag(), at);
            value = isNothing(scalar)
                    ? Setting.empty(at)
                    : Setting.scalar(scalar.getValue(), text.firstCharacter(scalar));
        } else {
            CollectionStartEvent start = (CollectionStartEvent) event;
            checkTag(start.getTag(), at);
            value = start instanceof MappingStartEvent ? mapping(start.isFlow(), at) : list(start.isFlow(), at);
        }
        String anchor = ((NodeEvent) event).getAnchor();
        if (anchor != null) {
            anchors.put(anchor, new Anchored(value, entries - entriesBefore, deepest - path.size()));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private Setting alias(String name, Location at) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw stop(
                    at,
                    "'*" + name + "' repeats an entry marked '&" + name
                            + "', but no such entry ends before this place.",
                    "Mark an earlier entry with '&" + name + "', or put this text in quotes.");
        }
        require("yaml_aliases", ++aliases, at);
        count(anchored.entries(), anchored.height(), at);
        return anchored.value();
    }

    private Setting list(boolean flow, Location at) {
        List<Setting> items = new ArrayList<>();
        StrayCommas commas =
                new StrayCommas(flow, (scalar, cause, remedy) -> stop(text.firstCharacter(scalar), cause, remedy));
        for (Event event = inner(); !(event instanceof CollectionEndEvent); event = inner()) {
            commas.item(event);
            path.addLast(Integer.toString(items.size()));
            items.add(value(event));
            path.removeLast();
        }
        return Setting.list(items, at);
    }

    private Setting mapping(boolean flow, Location at) {
        Map<String, Setting> all = new LinkedHashMap<>();
        Map<String, Location> written = new HashMap<>();
        StrayCommas commas =
                new StrayCommas(flow, (scalar, cause, remedy) -> stop(text.firstCharacter(scalar), cause, remedy));
        for (Event event = inner(); !(event instanceof CollectionEndEvent); event = inner()) {
            ScalarEvent key = (ScalarEvent) event;
            String name = key.getValue();
            Location keyAt = text.firstCharacter(key);
            if (key.getAnchor() != null) {
                anchors.put(key.getAnchor(), new Anchored(Setting.scalar(name, keyAt), 1, 0));
            }
            Event start = inner();
            commas.entry(key, start);
            path.addLast(name);
            Setting value = value(start).keyedAt(keyAt);
            Location earlier = written.putIfAbsent(name, keyAt);
            if (earlier != null) {
                note(
                        keyAt,
                        "The key '" + name + "' is written twice; the first is at " + earlier + ".",
                        "Remove or rename one of the two.");
            } else if (key.isPlain() && name.equals("<<")) {
                merge(value, all);
            } else {
                all.put(name, value);
            }
            path.removeLast();
        }
        return Setting.mapping(all, at);
    }

    private void merge(Setting merged, Map<String, Setting> into) {
        if (merged.isEmpty() || !merged.items().stream().allMatch(Setting::isMapping)) {
            note(
                    merged.keyLocation(),
                    "'<<' copies the entries of a mapping, and this is not one.",
                    "Write '<<: *name', where '&name' marks a mapping.");
        } else {
            merged.items().forEach(mapping -> mapping.entries().forEach(into::putIfAbsent));
        }
    }

    private void checkTag(@Nullable String tag, Location at) {
        if (tag != null && !CORE_TAG.matcher(tag).matches()) {
            note(
                    at,
                    "YAML takes a word that starts with '!' as a tag, which models do not use.",
                    "Remove it, or put the text in quotes. In a formula, write 'not'.");
        }
    }

    private void count(long added, int height, Location at) {
        entries += added;
        deepest = Math.max(deepest, path.size() + height);
        require("yaml_entries", entries, at);
        require("yaml_nesting", deepest, at);
    }

    private void require(String limit, long amount, Location at) {
        limits.require(limit, (double) amount, Setting.empty(at));
    }

    private static boolean isNothing(Event event) {
        return event instanceof ScalarEvent scalar
                && scalar.isPlain()
                && scalar.getTag() == null
                && NULLS.contains(scalar.getValue());
    }

    private Event inner() {
        return Objects.requireNonNull(next(), "The parser closes every bracket that it opens");
    }

    private @Nullable Event next() {
        try {
            return events.next();
        } catch (IOException e) {
            faults.add(YamlSyntax.explain(e, events.last(), text));
            throw new InputException(faults);
        }
    }

    private void note(Location at, String cause, String remedy) {
        faults.add(new Fault(at, String.join(".", path), cause, remedy));
        if (faults.size() >= MOST_FAULTS) {
            throw new InputException(faults);
        }
    }

    /** Ends the reading at a fault after which the rest would be misread. */
    private InputException stop(Location at, String cause, String remedy) {
        note(at, cause, remedy);
        return new InputException(faults);
    }
}
