package org.qalyx.api.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.qalyx.api.result.Result;

/**
 * All that a command found.
 *
 * @param result the top of the results, whose values include the lists {@code warnings} and {@code provenance}
 * @param simulation the draws of the probabilistic analysis, if one ran
 * @param origin what the results came from. The shell adds it; tools and renderers have no need of it
 */
public record Report(Result result, Optional<Simulation> simulation, Optional<Origin> origin) {
    /** The inputs of a command, as they were when it read them. */
    public interface Origin {
        /** Returns the files that were read, which storing the results must not destroy. */
        List<Path> inputs();

        /** Adds all that a rerun needs to a folder that the renderers have filled. */
        void writeTo(Path directory) throws IOException;
    }

    public Report(Result result, Optional<Simulation> simulation) {
        this(result, simulation, Optional.empty());
    }
}
