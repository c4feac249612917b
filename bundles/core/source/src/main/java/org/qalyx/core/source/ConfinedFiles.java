package org.qalyx.core.source;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;

/** The regular files in one folder, and the site's profiles. No message tells what lies outside, or where the folder is. */
final class ConfinedFiles implements FileAccess {
    private static final Path PROFILES = Path.of("(site)", "profiles");

    private final Path folder;
    private final Map<Path, Path> profiles = new HashMap<>();

    ConfinedFiles(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    @Override
    public Path model(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        Path name = whole.startsWith(folder) ? folder.relativize(whole) : file;
        return plain(name, Setting.empty(Location.NOWHERE));
    }

    @Override
    public Path locate(Optional<Path> from, Setting named) {
        Path path = plain(Sources.path(named), named);
        Path name = from.map(file -> file.resolveSibling(path)).orElse(path);
        if (name.startsWith(PROFILES)) {
            throw refusal(named);
        }
        return name;
    }

    @Override
    public Path profile(Setting name) {
        Path file = ProfileFolder.find(name);
        Path shown = PROFILES.resolve(String.valueOf(file.getFileName()));
        profiles.put(shown, file);
        return shown;
    }

    @Override
    public Path identity(Path name) {
        return name;
    }

    @Override
    public byte[] read(Path name, Setting at, Limits limits, String limit) {
        if (!profiles.containsKey(name)) {
            requireNoLinkOrDevice(plain(name, at), at);
        }
        return FileBytes.read(origin(name), name, at, limits, limit);
    }

    @Override
    public Path origin(Path name) {
        return profiles.getOrDefault(name, folder.resolve(name));
    }

    private void requireNoLinkOrDevice(Path name, Setting at) {
        Path here = folder;
        for (Path part : name) {
            here = here.resolve(part);
            if (Files.exists(here, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isDirectory(here, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isRegularFile(here, LinkOption.NOFOLLOW_LINKS)) {
                throw refusal(at);
            }
        }
    }

    private static Path plain(Path name, Setting at) {
        if (name.getRoot() != null || name.normalize().toString().isEmpty()) {
            throw refusal(at);
        }
        for (Path part : name) {
            if (part.toString().equals("..")) {
                throw refusal(at);
            }
        }
        return name.normalize();
    }

    private static InputException refusal(Setting at) {
        return at.fault(
                "This model may read only the files that came with it.",
                "Put the file with the model, and name it without a link, '..' or a full path.");
    }
}
