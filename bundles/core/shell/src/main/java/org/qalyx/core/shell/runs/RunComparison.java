package org.qalyx.core.shell.runs;

import java.nio.file.Path;
import java.util.List;
import org.qalyx.api.result.Result;

/** Compares two stored runs: the decision, then the inputs and the software, then all results. */
public final class RunComparison {
    private RunComparison() {}

    public static Result of(Path folderA, Path folderB) {
        StoredRun a = new StoredRun(folderA);
        StoredRun b = new StoredRun(folderB);
        List<Difference> differences = Places.differences(
                a.results(),
                new Places(a.manifest().files()),
                b.results(),
                new Places(b.manifest().files()));
        Result result = new Result("Comparison of two runs")
                .put("identical", differences.isEmpty())
                .say("A is " + folderA.toAbsolutePath().normalize().getFileName() + " (given first), and B is "
                        + folderB.toAbsolutePath().normalize().getFileName() + ".");
        a.altered().forEach((file, what) -> result.warn("In run A, " + file + " " + what + "."));
        b.altered().forEach((file, what) -> result.warn("In run B, " + file + " " + what + "."));
        DecisionChanges.describe(a.results(), b.results(), "A", "B")
                .ifPresent(decision -> result.put("decision", decision));
        return result.put("inputs", InputChanges.describe(a.manifest(), b.manifest()))
                .put(
                        "software",
                        SoftwareChanges.describe(
                                a.manifest().platform(), b.manifest().platform(), "A", "B"))
                .put("results", ResultChanges.describe(differences, "A", "B"));
    }
}
