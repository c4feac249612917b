package org.qalyx.core.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.qalyx.api.Limits;
import org.qalyx.api.Setting;

/** Any file that the user may read. */
final class OpenFiles implements FileAccess {
    @Override
    public Path model(Path file) {
        return file;
    }

    @Override
    public Path locate(Optional<Path> from, Setting named) {
        Path path = Sources.path(named);
        return from.map(file -> file.resolveSibling(path)).orElse(path);
    }

    @Override
    public Path profile(Setting name) {
        return ProfileFolder.find(name);
    }

    @Override
    public Path identity(Path name) {
        try {
            return name.toRealPath();
        } catch (IOException e) {
            // Reading the file will say what is wrong with it.
            return name.toAbsolutePath();
        }
    }

    @Override
    public byte[] read(Path name, Setting at, Limits limits, String limit) {
        return FileBytes.read(name, name, at, limits, limit);
    }

    @Override
    public Path origin(Path name) {
        return name.toAbsolutePath();
    }
}
