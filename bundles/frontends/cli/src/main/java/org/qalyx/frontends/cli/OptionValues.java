package org.qalyx.frontends.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.qalyx.api.Argument.Kind;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.core.source.Overrides;

/** Turns the values of a tool's option into the setting that a model file would hold. */
record OptionValues(Limits limits) {
    private static final Set<Kind> REPEATABLE =
            EnumSet.of(Kind.TEXTS, Kind.NUMBERS, Kind.NAMED_TEXTS, Kind.NAMED_NUMBERS, Kind.PLUGINS);

    static boolean isRepeatable(Kind kind) {
        return REPEATABLE.contains(kind);
    }

    Setting read(Kind kind, String option, List<String> given) {
        List<Setting> values = IntStream.range(0, given.size())
                .mapToObj(i -> Setting.scalar(given.get(i), new Location(option, i + 1, 1)))
                .toList();
        Setting first = values.get(0);
        return switch (kind) {
            // Names of files and columns are taken as typed: '#' or ': ' in them is no YAML.
            case TEXT, COLUMN -> first;
            case TABLE -> first.text().matches("\\{.*file *:.*}") ? yaml(first) : first;
            case TEXTS, NUMBERS, PLUGINS ->
                Setting.list(
                        values.stream()
                                .flatMap(value -> items(kind, value).stream())
                                .toList(),
                        first.location());
            case NAMED_TEXTS, NAMED_NUMBERS -> Setting.mapping(named(kind, values), first.location());
            default -> yaml(first);
        };
    }

    private Setting yaml(Setting value) {
        Setting parsed = Overrides.parseValue(value.text(), value.location(), limits);
        if (parsed.isEmpty()) {
            throw value.fault("The value is empty.", "Give one, or leave the option out.");
        }
        return parsed;
    }

    private List<Setting> items(Kind kind, Setting value) {
        if (kind == Kind.PLUGINS && !value.text().matches("[\\w, -]+")) {
            return yaml(value).items();
        }
        List<Setting> items = new ArrayList<>();
        int offset = 0;
        for (String part : value.text().split(",", -1)) {
            Setting item = Setting.scalar(part.strip(), value.location().plusColumns(offset));
            if (part.isBlank()) {
                throw item.fault("A value is missing here.", "Separate the values with single commas.");
            }
            if (kind == Kind.NUMBERS && offset > 0 && part.matches("0[0-9]{2}(\\..*)?")) {
                throw item.fault("A comma separates two numbers here.", "Write numbers without commas, as 1000.");
            }
            items.add(item);
            offset += part.length() + 1;
        }
        return items;
    }

    private Map<String, Setting> named(Kind kind, List<Setting> values) {
        Map<String, Setting> entries = new LinkedHashMap<>();
        for (Setting value : values) {
            int equals = value.text().indexOf('=');
            String name = equals < 0 ? "" : value.text().substring(0, equals).strip();
            if (name.isEmpty()) {
                throw value.fault("'" + value.text() + "' has no name.", "Write the name, '=' and the value.");
            }
            Setting rest = Setting.scalar(
                    value.text().substring(equals + 1), value.location().plusColumns(equals + 1));
            List<Setting> items = items(kind, rest);
            Setting entry = kind == Kind.NAMED_NUMBERS && items.size() == 1
                    ? items.get(0)
                    : Setting.list(items, rest.location());
            if (entries.put(name, entry.keyedAt(value.location())) != null) {
                throw value.fault("The name '" + name + "' is given twice.", "Remove or rename one of the two.");
            }
        }
        return entries;
    }
}
