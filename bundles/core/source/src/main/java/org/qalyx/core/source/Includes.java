package org.qalyx.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/** Reads one model with the files that it includes. A file reached by two routes is read once. */
final class Includes {
    static final String KEY = "include";

    private final Limits limits;
    private final BiFunction<Path, Setting, Setting> reader;
    private final Map<Path, Setting> finished = new HashMap<>();
    private final Set<Path> open = new LinkedHashSet<>();
    private final Inputs inputs;
    private int named;
    private long entries;

    /** The reader takes a file and the place that names it, and returns the file's own mapping. */
    Includes(Limits limits, Inputs inputs, BiFunction<Path, Setting, Setting> reader) {
        this.inputs = inputs;
        this.limits = limits;
        this.reader = reader;
    }

    Setting read(Path file, Setting at) {
        if (open.contains(file)) {
            String circle = open.stream()
                    .dropWhile(name -> !name.equals(file))
                    .map(name -> name + " -> ")
                    .collect(Collectors.joining());
            throw at.fault(
                    "These files include each other in a circle: " + circle + file + ".",
                    "Move what they share to a file that includes none of them.");
        }
        Setting model = finished.get(file);
        if (model == null) {
            open.add(file);
            model = expand(file, reader.apply(file, at), at);
            open.remove(file);
            finished.put(file, model);
        }
        return model;
    }

    private Setting expand(Path file, Setting own, Setting at) {
        Optional<Setting> include = own.find(KEY);
        if (include.isEmpty() && named == 0) {
            return own;
        }
        entries += size(own);
        limits.require("yaml_entries", (double) entries, at);
        if (include.isEmpty()) {
            return own;
        }
        List<Setting> included = new ArrayList<>();
        for (Setting name : include.get().isList() ? include.get().items() : List.of(include.get())) {
            if (!name.isText() || name.text().isBlank()) {
                throw name.fault(
                        "The name of a file is needed here.",
                        "Write 'include: inputs.yaml', or a list such as 'include: [costs.yaml, risks.yaml]'.");
            }
            limits.require("includes", ++named, name);
            included.add(read(inputs.locate(Optional.of(file), name), name));
        }
        return Sections.merge(included, own);
    }

    private static long size(Setting setting) {
        Collection<Setting> inside =
                setting.isMapping() ? setting.entries().values() : setting.isList() ? setting.items() : List.of();
        return 1 + inside.stream().mapToLong(Includes::size).sum();
    }
}
