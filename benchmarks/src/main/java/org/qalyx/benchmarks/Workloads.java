package org.qalyx.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The work on which Qalyx is compared with other tools. */
final class Workloads {
    private Workloads() {}

    static void print(Trial trial) {
        Markdown.table("Workloads: warm, one thread", "Workload", "Median ms (range; runs)", "Result");
        cohort();
        patients();
        String oneThreshold = "decision.thresholds=[2200]";
        evppi("one parameter", "beta.np1", oneThreshold);
        evppi("three parameters", "beta.np1, beta.constant, c_revision", oneThreshold);
        evppi("one parameter, at the default thresholds", "beta.np1");
        List<Timing> fits = Timing.warm(7, trial.fit(false), trial.fit(true));
        String title =
                "W4: seven families and their diagnostics, " + trial.file().getFileName();
        row(title, fits.get(0), "%.3f s", fits.get(0).median());
        row(title + ", with a factor", fits.get(1), "%.3f s", fits.get(1).median());
    }

    private static void cohort() {
        int draws = Setup.size(1_000_000);
        Timing timing =
                Timing.warm(20, InProcess.psa(Setup.model("hip"), draws, 1)).get(0);
        row(
                Markdown.text("W1: hip, %,d draws x 2 strategies, sampled and summarised", draws),
                timing,
                "%,.0f ns a draw",
                timing.median() * 1e9 / draws);
    }

    private static void patients() {
        int each = Setup.size(1000);
        Timing timing = Timing.warm(
                        10, InProcess.psa(Setup.model("hip-continuous"), each, 1, "structure.patients=" + each))
                .get(0);
        row(
                Markdown.text("W2: hip-continuous, %,d draws x %,d patients x 2", each, each),
                timing,
                "%,.0f ns a patient",
                timing.median() * 1e9 / (2.0 * each * each));
    }

    private static void evppi(String title, String parameters, String... overrides) {
        int draws = Setup.size(10_000);
        Path hip = Setup.model("hip");
        String[] valued = Arrays.copyOf(overrides, overrides.length + 1);
        valued[overrides.length] = "analyses.evppi.groups.group=[" + parameters + "]";
        List<Timing> both =
                Timing.warm(8, InProcess.psa(hip, draws, 1, overrides), InProcess.psa(hip, draws, 1, valued));
        row(
                Markdown.text("W3: hip, %,d draws, then EVPPI of %s", draws, title),
                both.get(1),
                "%.4f s more than the draws alone",
                both.get(1).median() - both.get(0).median());
    }

    private static void row(String title, Timing timing, String format, double result) {
        Markdown.row(title, timing.milliseconds(), Markdown.text(format, result));
    }
}
