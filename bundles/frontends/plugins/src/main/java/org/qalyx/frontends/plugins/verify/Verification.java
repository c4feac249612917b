package org.qalyx.frontends.plugins.verify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.qalyx.api.result.Result;
import org.qalyx.api.result.Table;
import org.qalyx.core.contracts.Finding;
import org.qalyx.core.model.ExtensionPoints;
import org.qalyx.core.shell.InstalledPlugin;

/** The report on one jar. Its {@code passed} is true only if every check ran, and null if some did not and none failed. */
final class Verification {
    private final PluginJar jar;
    private final Result result;
    private final List<Result> plugins = new ArrayList<>();
    private final List<Finding> all = new ArrayList<>();

    Verification(PluginJar jar) {
        this.jar = jar;
        result = new Result("Contract checks of " + jar.bundle() + " " + jar.version())
                .put("bundle", jar.bundle())
                .put("version", jar.version());
    }

    Result ofNothing() {
        return result.put("passed", false)
                .put("plugins", plugins)
                .say(
                        jar.components() == 0
                                ? "Failed: this jar declares no plug-in. Make the class a component that implements an extension point and has a 'name' property."
                                : "Failed: no plug-in of this jar is available. Either the jar did not load, in which case a warning says why, or its components lack an extension point or a 'name' property.");
    }

    void add(InstalledPlugin plugin, List<Finding> findings) {
        String kind = ExtensionPoints.label(plugin.kind());
        Table table = new Table("plugin_" + (plugins.size() + 1), "The " + kind + " '" + plugin.name() + "'")
                .column("Verdict", Table.Format.TEXT)
                .column("Check", Table.Format.TEXT);
        List<Result> checks = new ArrayList<>();
        Set<String> said = new HashSet<>();
        for (Finding found : findings) {
            String verdict = found.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            String detail =
                    found.detail().isEmpty() ? "" : said.add(found.detail()) ? ". " + found.detail() : ". As above.";
            table.row(found.verdict() == Finding.Verdict.FAILED ? "FAILED" : verdict, found.check() + detail);
            checks.add(new Result("")
                    .put("check", found.check())
                    .put("verdict", verdict)
                    .put("detail", found.detail()));
        }
        result.add(table);
        plugins.add(new Result("").put("kind", kind).put("name", plugin.name()).put("checks", checks));
        all.addAll(findings);
    }

    Result result() {
        long failed = count(Finding.Verdict.FAILED);
        long skipped = count(Finding.Verdict.NOT_CHECKED);
        result.say(
                failed + skipped == 0
                        ? "All " + all.size() + " checks passed."
                        : "Of " + all.size() + " checks, " + count(Finding.Verdict.PASSED) + " passed, " + failed
                                + " failed and " + skipped + " could not run.");
        if (skipped > 0) {
            result.warn(
                    "Some checks could not run. Where an example is needed, give one with --example, or in the jar as META-INF/qalyx/examples.yaml.");
        }
        if (jar.components() > plugins.size()) {
            result.warn("The jar declares " + jar.components() + " components, and only " + plugins.size()
                    + " are available as plug-ins. The others were not checked.");
        }
        return result.put("passed", (failed == 0 && skipped > 0) ? null : Boolean.valueOf(failed == 0))
                .put("failed", failed)
                .put("not_checked", skipped)
                .put("plugins", plugins);
    }

    private long count(Finding.Verdict verdict) {
        return all.stream().filter(found -> found.verdict() == verdict).count();
    }
}
