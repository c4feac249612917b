package org.qalyx.core.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Setting;

/** Merges the sections of included files with those of the file that includes them, keeping every position. */
final class Sections {
    private static final int MOST_FAULTS = 100;

    private final List<Fault> faults = new ArrayList<>();

    private Sections() {}

    static Setting merge(List<Setting> included, Setting own) {
        Sections sections = new Sections();
        Map<String, Setting> merged = new LinkedHashMap<>();
        byName(included, own).forEach((name, written) -> {
            if (!name.equals(Includes.KEY)) {
                merged.put(name, sections.section(name, written, own.find(name)));
            }
        });
        if (!sections.faults.isEmpty()) {
            throw new InputException(sections.faults);
        }
        return Setting.mapping(merged, own.location());
    }

    /** Lists what each file says under each name, the including file last. */
    private static Map<String, List<Setting>> byName(List<Setting> included, Setting own) {
        Map<String, List<Setting>> all = new LinkedHashMap<>();
        Stream.concat(included.stream(), Stream.of(own))
                .forEach(file -> file.entries()
                        .forEach((name, value) -> all.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(value)));
        return all;
    }

    private Setting section(String name, List<Setting> written, Optional<Setting> own) {
        Setting last = written.get(written.size() - 1);
        if (written.stream().noneMatch(Setting::isMapping)) {
            boolean agreed = written.stream().allMatch(value -> value.toString().equals(last.toString()));
            if (!agreed && name.equals("format")) {
                Setting other = written.stream()
                        .filter(value -> !value.toString().equals(last.toString()))
                        .findFirst()
                        .orElseThrow();
                throw other.fault(
                        "This format differs from that at " + last.keyLocation() + ".",
                        "Write all the files of a model in one format.");
            }
            return agreed || own.isPresent() ? last : only(written);
        }
        Setting mine = own.orElse(Setting.empty(last.location()));
        List<Setting> theirs = own.isPresent() ? written.subList(0, written.size() - 1) : written;
        Map<String, Setting> entries = new LinkedHashMap<>();
        byName(theirs, mine)
                .forEach((key, values) -> entries.put(key, mine.find(key).orElseGet(() -> only(values))));
        return Setting.mapping(entries, last.location()).keyedAt(last.keyLocation());
    }

    /** Returns the one definition among included files; the same place reached twice is one. */
    private Setting only(List<Setting> written) {
        Setting first = written.get(0);
        written.stream()
                .filter(other -> !other.keyLocation().equals(first.keyLocation()))
                .findFirst()
                .filter(other -> faults.size() < MOST_FAULTS)
                .ifPresent(other -> faults.add(new Fault(
                        other.keyLocation(),
                        other.path(),
                        "Two included files define this: here, and at " + first.keyLocation() + ".",
                        "Remove one of the two, or define it in the file that includes both.")));
        return first;
    }
}
