package org.qalyx.core.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.RandomStream;
import org.qalyx.api.Setting;
import org.qalyx.core.model.Environment;
import org.qalyx.core.model.Estimates;
import org.qalyx.core.model.Variants;
import org.qalyx.core.source.FileAccess;
import org.qalyx.core.source.Overrides;
import org.qalyx.core.source.Sources;

/** What one command works with from its start to its end. */
record Session(
        BoundPlugins plugins,
        Environment environment,
        Workers workers,
        long seed,
        String version,
        Optional<Cluster> cluster) {
    static Session open(Catalogue catalogue, Limits limits, FileAccess access, RunOptions options, String version) {
        return open(new BoundPlugins(catalogue.installed()), limits, new Sources(limits, access), options, version);
    }

    static Session open(BoundPlugins plugins, Limits limits, Sources sources, RunOptions options, String version) {
        Workers workers = new Workers(options.threads(), options.progress());
        RandomStream random = RandomStream.seeded(options.seed()).fork("evidence");
        Estimates estimates =
                new Estimates(name -> new PluginContext(plugins, limits, workers, () -> random.fork(name)));
        return new Session(
                plugins,
                new Environment(plugins, sources, limits, estimates),
                workers,
                options.seed(),
                version,
                Optional.empty());
    }

    Session on(Cluster connected) {
        return new Session(plugins, environment, workers, seed, version, Optional.of(connected));
    }

    Limits limits() {
        return environment.limits();
    }

    RandomStream random(String purpose) {
        return RandomStream.seeded(seed).fork(purpose);
    }

    Setting read(ModelRequest request) {
        return change(environment.sources().readModel(request.file()), request);
    }

    /** Applies the changes that were asked for to a model file. */
    Setting change(Setting written, ModelRequest request) {
        Setting root = written;
        List<Map.Entry<String, Setting>> overrides = parse(request.overrides(), "--set");
        // An override may define or change the very scenario that is asked for.
        for (Map.Entry<String, Setting> override : overrides) {
            if (override.getKey().startsWith("scenarios.")) {
                root = Overrides.apply(root, override.getKey(), override.getValue());
            }
        }
        for (int i = 0; i < request.scenarios().size(); i++) {
            Location place = new Location("--scenario", i + 1, 1);
            root = Variants.scenario(root, Setting.scalar(request.scenarios().get(i), place));
        }
        for (Map.Entry<String, Setting> override : overrides) {
            if (!override.getKey().startsWith("scenarios.")) {
                root = Overrides.apply(root, override.getKey(), override.getValue());
            }
        }
        for (Map.Entry<String, Setting> pin : parse(request.pins(), "--pin")) {
            root = Variants.pin(root, pin.getKey(), pin.getValue());
        }
        return root;
    }

    private List<Map.Entry<String, Setting>> parse(List<String> assignments, String option) {
        return IntStream.range(0, assignments.size())
                .mapToObj(i -> Overrides.parse(assignments.get(i), option, i + 1, limits()))
                .toList();
    }
}
