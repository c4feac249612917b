package org.qalyx.core.model;

import java.io.IOException;
import java.nio.file.Path;
import org.qalyx.api.Limits;
import org.qalyx.api.Plugin;
import org.qalyx.api.analysis.Simulation;
import org.qalyx.api.result.Result;

/** Writes a model in another tool's format. It reads the compiled formulas, so it is not part of the public API. */
public interface Exporter extends Plugin {
    /** Refuses a model that cannot be exported, before anything is run. */
    void check(CompiledModel model, Limits limits);

    /** Writes a model whose base case is given, and tells the user what they should know of the copy. */
    void export(Environment environment, CompiledModel model, Simulation base, Path file, Result into)
            throws IOException;
}
