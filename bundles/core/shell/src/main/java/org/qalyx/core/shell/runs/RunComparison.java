package org.qalyx.core.shell.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.results.JsonTree;

/** Compares two stored runs. */
public final class RunComparison {
    private RunComparison() {}

    public static Result of(Path a, Path b) {
        List<Difference> differences = Difference.between(results(a), results(b));
        return new Result("Comparison of two runs")
                .put("identical", differences.isEmpty())
                .put("results", ResultChanges.describe(differences, "A", "B"));
    }

    private static Map<String, @Nullable Object> results(Path folder) {
        Map<String, @Nullable Object> results = JsonTree.read(folder.resolve("results.json"));
        results.remove("provenance");
        return results;
    }
}
