package org.qalyx.core.shell.runs;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.core.source.results.JsonTree;

/** Judges a rerun against its stored run. */
public final class Reproduction {
    private static final String THEN = "Stored";
    private static final String NOW = "Rerun";

    private Reproduction() {}

    public static Result of(StoredRun run, Platform now, Supplier<Report> rerun) {
        Map<String, String> altered = run.altered();
        Result result = new Result("Reproduction")
                .put("passed", false)
                .put("identical", false)
                .put("altered", List.copyOf(altered.keySet()));
        altered.forEach((file, what) -> result.say("The stored file " + file + " " + what + "."));
        Report report;
        try {
            report = rerun.get();
        } catch (InputException failure) {
            result.put("faults", failure.faults().stream().map(Fault::toString).toList())
                    .say("Not reproduced: the run cannot be repeated.");
            failure.faults().forEach(fault -> result.say(fault.toString().replaceAll("\\s*\n\\s*", " ")));
            return result.put(
                    "software", SoftwareChanges.describe(run.manifest().platform(), now, THEN, NOW));
        }
        Map<String, @Nullable Object> fresh = StoredRun.comparable(JsonTree.of(report.result()), DrawsHash.of(report));
        Places places = new Places(run.manifest().files());
        List<Difference> differences = Places.differences(run.results(), places, fresh, places);
        result.put("passed", differences.isEmpty() && altered.isEmpty())
                .put("identical", differences.isEmpty())
                .say(verdict(differences, altered.isEmpty()));
        if (!differences.isEmpty()) {
            DecisionChanges.describe(run.results(), fresh, THEN, NOW)
                    .ifPresent(decision -> result.put("decision", decision));
        }
        return result.put("software", SoftwareChanges.describe(run.manifest().platform(), now, THEN, NOW))
                .put("results", ResultChanges.describe(differences, THEN, NOW));
    }

    private static String verdict(List<Difference> differences, boolean intact) {
        if (differences.isEmpty()) {
            return intact
                    ? "Reproduced: the rerun is identical to the stored run."
                    : "Not reproduced: the rerun gives the same results, but the folder is not as it was stored.";
        }
        return differences.stream().allMatch(one -> one.change() == Difference.Change.ADDED)
                ? "Not identical: every stored value came out the same, but the rerun gives further results."
                : "Not reproduced: the rerun differs from the stored run in " + differences.size()
                        + (differences.size() == 1 ? " place." : " places.");
    }
}
