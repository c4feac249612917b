package org.qalyx.core.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.Setting;
import org.qalyx.api.Wording;

/** Finds an agency's profile among the site's settings. */
final class ProfileFolder {
    private static final String ENDING = ".yaml";

    private ProfileFolder() {}

    /** Only a name that the folder lists is accepted, so a model cannot reach another file this way. */
    static Path find(Setting name) {
        Path folder = Path.of(System.getProperty("qalyx.config", "config"), "profiles");
        List<String> known = names(folder);
        if (!known.contains(name.text())) {
            throw name.fault(
                    "There is no profile '" + name.text() + "'.",
                    known.isEmpty() ? "Put one in config/profiles/." : Wording.suggest(name.text(), known));
        }
        return folder.resolve(name.text() + ENDING);
    }

    private static List<String> names(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.endsWith(ENDING))
                    .map(file -> file.substring(0, file.length() - ENDING.length()))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            throw new InputException(
                    new Location(folder.toString(), 1, 1), "The folder cannot be read.", "Check its permissions.");
        }
    }
}
