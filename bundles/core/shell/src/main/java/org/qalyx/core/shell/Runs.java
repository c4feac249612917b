package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.shell.runs.Build;
import org.qalyx.core.shell.runs.Platform;
import org.qalyx.core.shell.runs.Recording;
import org.qalyx.core.shell.runs.Task;
import org.qalyx.core.source.Sources;

/** Joins a session to the stored form of a run. */
final class Runs {
    private Runs() {}

    static Report kept(Report report, Session session, Task task, List<InstalledBundle> bundles) {
        Sources sources = session.environment().sources();
        if (sources.files().isEmpty()) {
            return report;
        }
        // These were hashed during the run, so a jar that is replaced before the run is stored changes nothing.
        List<Build> used = session.plugins().used().stream()
                .map(plugin -> new Build(
                        plugin.bundle(), plugin.version(), plugin.sha256().get(), true))
                .toList();
        List<Supplier<Build>> others = others(session.plugins().installed(), bundles, used);
        Recording recording = new Recording(
                report,
                task,
                session.version(),
                session.seed(),
                session.limits(),
                sources.files(),
                sources.mentions(),
                () -> sorted(used, others));
        return new Report(report.result(), report.simulation(), Optional.of(recording));
    }

    static Platform platform(Session session, List<InstalledBundle> bundles) {
        return new Platform(
                session.version(),
                Runtime.version().toString(),
                sorted(List.of(), others(session.plugins().installed(), bundles, List.of())));
    }

    /** Returns what a worker must share with its run: every bundle but the framework, which a cluster may load in its own way. */
    static List<Build> code(List<InstalledPlugin> plugins, List<InstalledBundle> bundles) {
        return sorted(
                List.of(),
                others(
                        plugins,
                        bundles.stream()
                                .filter(bundle -> !bundle.name().equals("org.apache.felix.framework"))
                                .toList(),
                        List.of()));
    }

    private static List<Supplier<Build>> others(
            List<InstalledPlugin> plugins, List<InstalledBundle> bundles, List<Build> used) {
        Set<List<String>> seen = new HashSet<>();
        used.forEach(build -> seen.add(List.of(build.name(), build.version())));
        List<InstalledBundle> all = new ArrayList<>(bundles);
        plugins.forEach(plugin -> all.add(new InstalledBundle(plugin.bundle(), plugin.version(), plugin.sha256())));
        List<Supplier<Build>> others = new ArrayList<>();
        for (InstalledBundle bundle : all) {
            if (seen.add(List.of(bundle.name(), bundle.version()))) {
                others.add(() -> new Build(
                        bundle.name(), bundle.version(), bundle.sha256().get(), false));
            }
        }
        return others;
    }

    private static List<Build> sorted(List<Build> used, List<Supplier<Build>> others) {
        return Stream.concat(used.stream(), others.stream().map(Supplier::get))
                .distinct()
                .sorted(Comparator.comparing(Build::name).thenComparing(Build::version))
                .toList();
    }
}
