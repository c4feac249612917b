package org.qalyx.core.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.qalyx.core.source.FileAccess;

/**
 * A model file and the changes to make to it: first the scenarios, in order, then the overrides, then the pins.
 *
 * @param overrides each {@code PATH=VALUE}, as {@code --set} takes them
 * @param pins each {@code PARAMETER=VALUE}, as {@code --pin} takes them
 * @param confinement the only folder that may be read, if there is one
 */
public record ModelRequest(
        Path file, List<String> scenarios, List<String> overrides, List<String> pins, Optional<Path> confinement) {
    public ModelRequest(Path file, List<String> scenarios, List<String> overrides, List<String> pins) {
        this(file, scenarios, overrides, pins, Optional.empty());
    }

    /**
     * Returns a request that may read only the regular files in a folder, and the site's profiles. Absolute paths,
     * {@code ..} and links are refused, and messages and provenance show names relative to the folder. The model's own
     * path either leads into the folder or is relative to it.
     */
    public ModelRequest confinedTo(Path folder) {
        return new ModelRequest(file, scenarios, overrides, pins, Optional.of(folder));
    }

    FileAccess access() {
        return confinement.map(FileAccess::within).orElseGet(FileAccess::anywhere);
    }
}
