package org.qalyx.core.shell.runs;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.InputFile;
import org.qalyx.core.source.Mention;
import org.qalyx.core.source.results.JsonTree;

/**
 * The content of {@code run.json}. Every later release must read what this writes: add keys freely, but change the
 * meaning of one only with a new format, and keep reading the old.
 */
record Manifest(
        Task task,
        long seed,
        Platform platform,
        List<KeptFile> files,
        Map<Mention, String> mentions,
        Map<String, Long> limits,
        String resultsHash,
        String drawsHash) {
    static final String FILE = "run.json";
    static final String RESULTS = "results.json";
    private static final long FORMAT = 1;
    private static final String RESTORE = "Restore run.json as Qalyx wrote it.";

    Result toJson() {
        return new Result("")
                .put("format", FORMAT)
                .put("qalyx", platform.qalyx())
                .put("java", platform.java())
                .put("tool", task.tool().orElse(null))
                .put("seed", seed)
                .put("scenarios", task.scenarios())
                .put("overrides", task.overrides())
                .put("pins", task.pins())
                .put("results_sha256", resultsHash)
                .put("draws_sha256", drawsHash)
                .put(
                        "files",
                        files.stream()
                                .map(file -> new Result("")
                                        .put("name", file.name())
                                        .put("role", role(file.role()))
                                        .put("stored", file.stored())
                                        .put("sha256", file.sha256()))
                                .toList())
                .put(
                        "mentions",
                        mentions.entrySet().stream()
                                .map(mention -> new Result("")
                                        .put("from", mention.getKey().from())
                                        .put("text", mention.getKey().text())
                                        .put("file", mention.getValue()))
                                .toList())
                .put(
                        "bundles",
                        platform.bundles().stream()
                                .map(build -> new Result("")
                                        .put("name", build.name())
                                        .put("version", build.version())
                                        .put("sha256", build.sha256())
                                        .put("used", build.used()))
                                .toList())
                .put("limits", limits)
                .put("entries", Trees.of(task.entries()));
    }

    static Manifest read(Path file) {
        Setting top = Trees.setting(JsonTree.read(file), new Location(file.toString(), 1, 1));
        long format = whole(top.get("format"));
        if (format != FORMAT) {
            throw top.get("format")
                    .fault(
                            "This run is stored in format " + format + ", and this release of Qalyx reads format "
                                    + FORMAT + ".",
                            format > FORMAT ? "Open it with a later release, such as the one that made it." : RESTORE);
        }
        try {
            return parse(top);
        } catch (InputException damage) {
            Fault first = damage.faults().get(0);
            throw new InputException(List.of(new Fault(first.location(), first.path(), first.cause(), RESTORE)));
        }
    }

    private static Manifest parse(Setting top) {
        Task task = new Task(
                Optional.of(top.get("tool")).filter(tool -> !tool.isEmpty()).map(Setting::text),
                top.get("entries"),
                texts(top.get("scenarios")),
                texts(top.get("overrides")),
                texts(top.get("pins")));
        List<Build> bundles = top.get("bundles").items().stream()
                .map(one -> new Build(
                        one.get("name").text(),
                        one.get("version").text(),
                        one.get("sha256").text(),
                        one.get("used").text().equals("true")))
                .toList();
        List<String> roles =
                Arrays.stream(InputFile.Role.values()).map(Manifest::role).toList();
        List<KeptFile> files = top.get("files").items().stream()
                .map(one -> new KeptFile(
                        path(one.get("name")),
                        InputFile.Role.valueOf(one.get("role").oneOf(roles).toUpperCase(Locale.ROOT)),
                        path(one.get("stored")),
                        one.get("sha256").text()))
                .toList();
        if (task.tool().isEmpty() && files.stream().noneMatch(kept -> kept.role() == InputFile.Role.MODEL)) {
            throw top.get("files").fault("No model is listed.", RESTORE);
        }
        Map<Mention, String> mentions = new LinkedHashMap<>();
        top.get("mentions")
                .items()
                .forEach(one -> mentions.put(
                        new Mention(path(one.get("from")), one.get("text").text()), path(one.get("file"))));
        Map<String, Long> limits = new LinkedHashMap<>();
        top.get("limits").entries().forEach((name, value) -> limits.put(name, whole(value)));
        return new Manifest(
                task,
                whole(top.get("seed")),
                new Platform(top.get("qalyx").text(), top.get("java").text(), bundles),
                files,
                mentions,
                limits,
                top.get("results_sha256").text(),
                top.get("draws_sha256").text());
    }

    private static String role(InputFile.Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> texts(Setting list) {
        return list.items().stream().map(Setting::text).toList();
    }

    /** Spells a name as this system does, which is how a rerun will ask for it. */
    private static String path(Setting name) {
        try {
            return Path.of(name.text()).toString();
        } catch (InvalidPathException e) {
            throw name.fault("'" + name.text() + "' cannot be the name of a file here.", RESTORE);
        }
    }

    private static long whole(Setting number) {
        try {
            return Long.parseLong(number.text());
        } catch (NumberFormatException e) {
            throw number.fault("'" + number.text() + "' is not a whole number.", RESTORE);
        }
    }
}
