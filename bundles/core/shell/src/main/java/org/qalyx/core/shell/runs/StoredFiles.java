package org.qalyx.core.shell.runs;

import java.nio.file.Path;
import java.util.Map;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;
import org.qalyx.core.source.FileAccess;
import org.qalyx.core.source.Mention;
import org.qalyx.core.source.RecordedFiles;

/** Serves a rerun the stored copies under the names that the first run used, and reads nothing else. */
final class StoredFiles implements RecordedFiles {
    private final Manifest manifest;
    private final FileAccess folder;

    StoredFiles(Path folder, Manifest manifest) {
        this.manifest = manifest;
        this.folder = FileAccess.within(folder);
    }

    @Override
    public Map<Mention, String> mentions() {
        return manifest.mentions();
    }

    @Override
    public byte[] read(Path name, Setting at, Limits limits, String limit) {
        return folder.read(copy(name, at), at, limits, limit);
    }

    @Override
    public Path origin(Path name) {
        return folder.origin(copy(name, Setting.of(name)));
    }

    private Path copy(Path name, Setting at) {
        return manifest.files().stream()
                .filter(file -> file.name().equals(name.toString()))
                .findFirst()
                .map(file -> Path.of(file.stored()))
                .orElseThrow(() -> missing(name.toString(), at));
    }

    @Override
    public InputException missing(String name, Setting at) {
        return at.fault(
                "'" + name + "' is not among the files that were stored with this run.",
                "Restore the folder as Qalyx wrote it.");
    }
}
