package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.InputException;
import org.qalyx.api.Location;
import org.qalyx.api.analysis.Parameter;
import org.qalyx.core.shell.remote.Job;
import org.qalyx.core.shell.remote.Replies;
import org.qalyx.core.shell.remote.WireReader;
import org.qalyx.core.shell.remote.WireWriter;
import org.qalyx.core.source.Sources;

/** Does tasks for a run on another machine: takes a job and a task, and returns the result. Thread-safe. */
public final class Worker implements BiFunction<byte[], byte[], byte[]>, AutoCloseable {
    private static final int JOBS_KEPT = 4;

    private final Supplier<Catalogue> catalogues;
    private final Supplier<List<InstalledBundle>> bundles;
    private final String version;
    /** The most recently used comes last. */
    private final List<Compiled> kept = new ArrayList<>();

    Worker(Supplier<Catalogue> catalogues, Supplier<List<InstalledBundle>> bundles, String version) {
        this.catalogues = catalogues;
        this.bundles = bundles;
        this.version = version;
    }

    @Override
    public byte[] apply(byte[] job, byte[] task) {
        return Workers.alone(() -> {
            WireWriter out = new WireWriter();
            Compiled compiled = borrow(job);
            try {
                ModelView view = compiled.view();
                Blame.around(view.session().plugins(), () -> {
                    new RemoteTask(view, new WireReader(task), out).run();
                    return out;
                });
            } catch (CancellationException cancelled) {
                throw cancelled;
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
                Replies.failed(out, failure);
            } finally {
                release(compiled);
            }
            return out.toBytes();
        });
    }

    @Override
    public synchronized void close() {
        kept.forEach(this::release);
        kept.clear();
    }

    private synchronized Compiled borrow(byte[] job) {
        Compiled compiled = kept.stream()
                .filter(one -> Arrays.equals(one.bytes, job))
                .findFirst()
                .orElseGet(() -> new Compiled(job));
        kept.remove(compiled);
        kept.add(compiled);
        compiled.holders++;
        if (kept.size() > JOBS_KEPT) {
            release(kept.remove(0));
        }
        return compiled;
    }

    private synchronized void release(Compiled compiled) {
        if (--compiled.holders == 0) {
            compiled.catalogue.close();
        }
    }

    /** One job's model, and the plug-ins that it holds until neither a task nor the cache needs it. */
    private final class Compiled {
        private final byte[] bytes;
        private final Catalogue catalogue = catalogues.get();
        private int holders = 1;
        private @Nullable ModelView view;

        Compiled(byte[] bytes) {
            this.bytes = bytes;
        }

        synchronized ModelView view() {
            if (view == null) {
                view = compile(Job.read(bytes));
            }
            return view;
        }

        private ModelView compile(Job job) {
            job.requireBundles(Runs.code(catalogue.installed(), bundles.get()));
            // A plug-in that only the worker has must not answer to a name.
            BoundPlugins plugins = new BoundPlugins(catalogue.installed().stream()
                    .filter(plugin -> job.has(plugin.bundle(), plugin.version()))
                    .toList());
            Session session = Session.open(
                    plugins,
                    job.limits(),
                    Sources.of(job.limits(), job.files()),
                    new RunOptions(job.seed(), 1, Progress.NONE),
                    version);
            ModelView whole = Blame.around(plugins, () -> ModelView.compile(session, job.model()));
            if (!whole.parameters().stream().map(Parameter::base).toList().equals(job.baseValues())) {
                throw new InputException(
                        Location.NOWHERE,
                        "A worker arrived at other values for the model's parameters than this machine did.",
                        "A plug-in may depend on the machine or on chance. Run without --executor.");
            }
            ModelView part = job.subgroup().map(whole::inSubgroup).orElse(whole);
            return job.patients() == 0 ? part : part.withPatients(job.patients());
        }
    }
}
