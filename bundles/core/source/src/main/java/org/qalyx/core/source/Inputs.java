package org.qalyx.core.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/** Reads each file once, under the first name by which it was reached, and keeps it. Guarded by {@link Sources}. */
final class Inputs {
    private final FileAccess access;
    private final Limits limits;
    private final Map<Path, Path> namesByIdentity = new HashMap<>();
    private final Map<Path, InputFile> files = new LinkedHashMap<>();
    private final Map<Mention, String> mentions = new LinkedHashMap<>();

    Inputs(FileAccess access, Limits limits) {
        this.access = access;
        this.limits = limits;
    }

    Path model(Path file) {
        return firstName(access.model(file));
    }

    Path locate(Optional<Path> from, Setting named) {
        return note(from.map(Path::toString).orElse(""), named, access.locate(from, named));
    }

    Path profile(Setting name) {
        return note(Mention.PROFILE, name, access.profile(name));
    }

    InputFile read(Path name, Setting at, InputFile.Role role) {
        String limit = role == InputFile.Role.DATA ? "table_bytes" : "model_bytes";
        return files.computeIfAbsent(
                name,
                absent -> new InputFile(
                        name.toString(), role, access.origin(name), access.read(name, at, limits, limit)));
    }

    List<InputFile> files() {
        return List.copyOf(files.values());
    }

    Map<Mention, String> mentions() {
        return new LinkedHashMap<>(mentions);
    }

    private Path note(String from, Setting named, Path found) {
        Path name = firstName(found);
        mentions.put(new Mention(from, named.text()), name.toString());
        return name;
    }

    private Path firstName(Path name) {
        return namesByIdentity.computeIfAbsent(access.identity(name), absent -> name);
    }
}
