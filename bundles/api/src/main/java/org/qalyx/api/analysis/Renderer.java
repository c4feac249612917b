package org.qalyx.api.analysis;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;
import org.qalyx.api.Plugin;

/** Stores a report in some format. Every installed renderer runs for {@code --out}; none knows any analysis. */
@ConsumerType
public interface Renderer extends Plugin {
    /** Writes files into a folder, which the shell moves into place only when all renderers have finished. */
    void render(Report report, Path directory) throws IOException;
}
