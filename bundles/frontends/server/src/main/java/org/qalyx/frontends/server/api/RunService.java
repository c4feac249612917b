package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.core.shell.Shell;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Queues, carries out and stores runs. It knows nothing of HTTP. Thread-safe. */
public final class RunService implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunService.class);
    /** A run that was under way at two sudden stops may be their cause. */
    private static final int MOST_STARTS = 2;

    private static final int MOST_WORKERS = 256;
    private static final long CLOSING_MILLISECONDS = 10_000;

    private final Shell shell;
    private final Supplier<Limits> limits;
    private final QuickWork quick;
    private final DataFolder folder;
    private final RunStore store;
    private final RunIds ids = new RunIds();
    private final RunQueue queue = new RunQueue();
    private final List<Thread> workers = new ArrayList<>();

    /** Takes over a data folder and resumes its runs. A folder that cannot be used is an {@link InputException}. */
    public RunService(Shell shell, Path dataDir, Supplier<Limits> limits) {
        this.shell = shell;
        this.limits = limits;
        quick = new QuickWork(limits);
        long atOnce = Math.min(limits.get().get("runs_at_once"), MOST_WORKERS);
        try {
            folder = DataFolder.open(dataDir);
            try {
                store = new RunStore(folder);
                store.forEachId(this::recover);
            } catch (IOException | UncheckedIOException failure) {
                folder.close();
                throw failure;
            }
        } catch (IOException | UncheckedIOException failure) {
            throw DataFolder.fault(
                    dataDir,
                    "cannot be used (" + failure + ").",
                    "Check its permissions and the free space, or choose another folder with --data.");
        }
        for (int i = 0; i < atOnce; i++) {
            Thread worker = new Thread(this::work, "qalyx-queue-" + i);
            worker.setDaemon(true);
            workers.add(worker);
            worker.start();
        }
    }

    Limits limits() {
        return limits.get();
    }

    ObjectNode health() {
        return Json.object()
                .put("status", "ok")
                .put("queued", queue.count(RunStatus.QUEUED))
                .put("running", queue.count(RunStatus.RUNNING));
    }

    /** Queues a run, and returns only once it would survive the loss of the process. */
    ObjectNode submit(Submission submission) throws IOException {
        Instant now = Instant.now();
        RunState state = new RunState(
                ids.next(now),
                submission.name(),
                RunStatus.QUEUED,
                now.truncatedTo(ChronoUnit.MILLIS),
                0,
                "",
                List.of());
        Job job = new Job(state, store);
        queue.reserve(job, limits().get("queued_runs"));
        try {
            store.create(state, submission);
        } catch (IOException | RuntimeException failure) {
            queue.remove(job);
            throw failure;
        }
        LOG.info("Run {} is queued", job.id);
        ObjectNode accepted = describe(state);
        queue.add(job);
        return accepted;
    }

    ObjectNode run(String id) throws IOException {
        return describe(store.state(id));
    }

    List<ObjectNode> newest(int limit, Optional<String> before) throws IOException {
        List<ObjectNode> runs = new ArrayList<>();
        for (RunState state : store.newest(limit, before)) {
            runs.add(describe(state));
        }
        return runs;
    }

    ObjectNode cancel(String id) throws IOException {
        Optional<Job> job = queue.find(id);
        if (!store.state(id).status().hasEnded() && job.isPresent()) {
            job.get().cancel();
            queue.remove(job.get());
        }
        RunState state = store.state(id);
        if (state.status() != RunStatus.CANCELLED) {
            throw new Refusal(Refusal.CONFLICT, "The run has already ended, so it cannot be cancelled.");
        }
        return describe(state);
    }

    void delete(String id) throws IOException {
        Optional<Job> job = queue.find(id);
        if (job.isPresent() && !job.get().hasEnded()) {
            throw new Refusal(Refusal.CONFLICT, "The run has not ended. Cancel it first.");
        }
        store.delete(id);
        LOG.info("Run {} is deleted", id);
    }

    Submission submission(String id) throws IOException {
        return store.submission(id);
    }

    /** Only a name that the run lists is accepted, so no other file can be reached. */
    Path file(String id, String name) throws IOException {
        if (store.state(id).status() != RunStatus.DONE || !store.files(id).contains(name)) {
            throw new Refusal(Refusal.UNKNOWN, "The run has no such file.");
        }
        return store.results(id).resolve(name);
    }

    byte[] check(Submission submission) throws IOException {
        return quick.answer(() -> {
            try (Workspace work = store.workspace()) {
                return Json.bytes(shell.check(work.unpack(submission)));
            }
        });
    }

    byte[] diff(String first, String second) throws IOException {
        Path a = finished(first);
        Path b = finished(second);
        return quick.answer(() -> Json.bytes(shell.diff(a, b)));
    }

    /** Stops the work under way, which starts afresh when the folder is next opened, and releases the folder. */
    @Override
    public void close() {
        quick.close();
        queue.close().forEach(Job::suspend);
        workers.forEach(worker -> ShellCall.awaitEnd(worker, CLOSING_MILLISECONDS));
        try {
            folder.close();
        } catch (IOException failure) {
            LOG.warn("The data folder could not be released", failure);
        }
    }

    private Path finished(String id) throws IOException {
        if (store.state(id).status() != RunStatus.DONE) {
            throw new Refusal(Refusal.CONFLICT, "The run " + id + " has no results to compare.");
        }
        return store.results(id);
    }

    private ObjectNode describe(RunState state) throws IOException {
        Job.Step step = queue.find(state.id())
                .filter(any -> state.status() == RunStatus.RUNNING)
                .map(Job::step)
                .orElse(Job.Step.NONE);
        ObjectNode json = state.json();
        json.putObject("progress")
                .put("label", step.label())
                .put("done", step.done())
                .put("total", step.total());
        json.set("files", Json.texts(state.status() == RunStatus.DONE ? store.files(state.id()) : List.of()));
        return json;
    }

    private void recover(String id) {
        ids.comeAfter(id);
        store.readable(id).filter(state -> !state.status().hasEnded()).ifPresent(state -> {
            RunState next = state.starts() < MOST_STARTS
                    ? state.becoming(RunStatus.QUEUED)
                    : state.ended(
                            RunStatus.INTERRUPTED,
                            "The service stopped abruptly twice during this run, so it was not begun a third time. Submit it again if it is still wanted.",
                            List.of());
            if (!next.equals(state)) {
                LOG.warn(
                        "Run {} was under way when the service stopped, and is now {}",
                        id,
                        next.status().label());
                try {
                    store.save(next);
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }
            queue.add(new Job(next, store));
        });
    }

    private void work() {
        for (Optional<Job> job = queue.take(); job.isPresent(); job = queue.take()) {
            try {
                job.get().run(shell, limits);
            } catch (OutOfMemoryError exhausted) {
                // Another run may hold the memory, and the queue must outlive it.
                LOG.error("The end of run {} could not be stored", job.get().id, exhausted);
            } finally {
                queue.remove(job.get());
            }
        }
    }
}
