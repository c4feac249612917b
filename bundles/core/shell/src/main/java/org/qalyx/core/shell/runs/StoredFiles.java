package org.qalyx.core.shell.runs;

import java.nio.file.Path;
import java.util.Optional;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.core.source.FileAccess;
import org.qalyx.core.source.Mention;

/** Serves a rerun the stored copies under the names that the first run used, and reads nothing else. */
final class StoredFiles implements FileAccess {
    private final Manifest manifest;
    private final FileAccess folder;

    StoredFiles(Path folder, Manifest manifest) {
        this.manifest = manifest;
        this.folder = FileAccess.within(folder);
    }

    @Override
    public Path model(Path file) {
        return file;
    }

    @Override
    public Path locate(Optional<Path> from, Setting named) {
        return follow(from.map(Path::toString).orElse(""), named);
    }

    @Override
    public Path profile(Setting name) {
        return follow(Mention.PROFILE, name);
    }

    @Override
    public Path identity(Path name) {
        return name;
    }

    @Override
    public byte[] read(Path name, Setting at, Limits limits, String limit) {
        return folder.read(copy(name, at), at, limits, limit);
    }

    @Override
    public Path origin(Path name) {
        return folder.origin(copy(name, Setting.of(name)));
    }

    private Path follow(String from, Setting named) {
        String name = manifest.mentions().get(new Mention(from, named.text()));
        if (name == null) {
            throw notStored(named.text(), named);
        }
        return Path.of(name);
    }

    private Path copy(Path name, Setting at) {
        return manifest.files().stream()
                .filter(file -> file.name().equals(name.toString()))
                .findFirst()
                .map(file -> Path.of(file.stored()))
                .orElseThrow(() -> notStored(name.toString(), at));
    }

    private static InputException notStored(String name, Setting at) {
        return at.fault(
                "'" + name + "' is not among the files that were stored with this run.",
                "Restore the folder as Qalyx wrote it.");
    }
}
