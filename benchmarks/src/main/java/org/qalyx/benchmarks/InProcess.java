package org.qalyx.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Setting;
import org.qalyx.core.shell.Commands;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Progress;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.qalyx.core.source.SiteLimits;
import org.qalyx.tests.ClassPathCatalogue;

/** Whole runs in this JVM, from reading the files to the finished report. Nothing is kept between them. */
final class InProcess {
    private static final Shell SHELL = new Commands(ClassPathCatalogue::new, SiteLimits::defaults, "benchmark");

    private InProcess() {}

    static Runnable psa(Path model, int draws, int threads, String... overrides) {
        List<String> all = new ArrayList<>(List.of(overrides));
        all.add("analyses.psa.draws=" + draws);
        return () -> SHELL.run(new ModelRequest(model, List.of(), all, List.of()), options(threads));
    }

    static Runnable tool(String name, Map<String, Object> arguments) {
        return () -> SHELL.runTool(name, Setting.of(arguments), options(1));
    }

    private static RunOptions options(int threads) {
        return new RunOptions(RunOptions.DEFAULT_SEED, threads, Progress.NONE);
    }
}
