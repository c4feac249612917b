package org.qalyx.core.shell;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.qalyx.api.result.Result;
import org.qalyx.core.model.CompiledModel;
import org.qalyx.core.model.InputTables;

/** Describes the model itself, for a reviewer: its structure, its inputs, and what changes over time. */
final class ModelReport {
    private ModelReport() {}

    static Result describe(CompiledModel model) {
        Result result = new Result("The model");
        add(
                result,
                "diagram",
                () -> DiagramReport.describe(model.subgroups().get(0).engines()));
        add(result, "inputs", () -> Optional.of(InputTables.describe(model)));
        add(result, "curves", () -> Optional.of(model.courses().describe(model.subgroups())));
        return result;
    }

    /** No result depends on the description, so a plug-in that fails in it must not cost the user the run. */
    private static void add(Result into, String key, Supplier<Optional<Result>> part) {
        try {
            part.get().ifPresent(found -> into.put(key, found));
        } catch (RuntimeException failure) {
            Workers.stopIfCancelled();
            into.warn("The report lacks the model's " + key + ", on which no result depends. The cause: "
                    + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        }
    }
}
