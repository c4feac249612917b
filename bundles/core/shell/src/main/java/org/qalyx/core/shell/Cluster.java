package org.qalyx.core.shell;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qalyx.api.Setting;
import org.qalyx.api.Signature;
import org.qalyx.api.execution.Connection;
import org.qalyx.api.execution.Executor;
import org.qalyx.core.model.ModelCompiler;
import org.qalyx.core.shell.runs.Build;

/** The executor of one run, connected. It changes no result, so it is not among the plug-ins that the run records. */
final class Cluster implements Connection {
    private final BoundPlugins own;
    private final Connection connection;
    private final List<Build> bundles;

    /** Takes a mapping of the executor's name, under {@code executor}, and its arguments. */
    Cluster(Session session, Setting choice, List<InstalledBundle> installed) {
        own = new BoundPlugins(session.plugins().installed());
        bundles = Runs.code(session.plugins().installed(), installed);
        connection = Blame.around(own, () -> open(session, choice));
    }

    List<Build> bundles() {
        return bundles;
    }

    @Override
    public int parallelism() {
        return Blame.around(own, connection::parallelism);
    }

    @Override
    public List<byte[]> run(byte[] job, List<byte[]> tasks) {
        return Blame.around(own, () -> connection.run(job, tasks));
    }

    @Override
    public void close() {
        Blame.around(own, () -> {
            connection.close();
            return this;
        });
    }

    private Connection open(Session session, Setting choice) {
        Map<String, Setting> given = choice.entries();
        Setting name = Objects.requireNonNull(given.remove("executor"));
        if (name.text().equals("spark") && !own.names(Executor.class).contains("spark")) {
            throw name.fault(
                    "Spark support is a separate package, and it is not installed.",
                    "docs/spark.md says how to get it. Without --executor, the run uses this machine's cores.");
        }
        Executor executor = own.find(Executor.class, name.text(), name);
        Signature signature = executor.signature();
        if (!given.containsKey("master")
                && signature.arguments().stream()
                        .anyMatch(argument -> argument.name().equals("master") && argument.required())) {
            throw name.fault("This executor needs the address of its cluster.", "Add --master URL.");
        }
        return executor.open(
                ModelCompiler.arguments(session.environment(), signature, Setting.mapping(given, name.location())));
    }
}
