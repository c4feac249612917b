package org.qalyx.frontends.server.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Fault;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.analysis.Report;
import org.qalyx.core.shell.RunOptions;
import org.qalyx.core.shell.Shell;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A run that has not ended. Every change of its state is made under its lock, and the first end is the only one. */
final class Job {
    /** How far the current piece of work has come. */
    record Step(String label, long done, long total) {
        static final Step NONE = new Step("", 0, 0);
    }

    private static final Logger LOG = LoggerFactory.getLogger(Job.class);

    final String id;
    private final RunStore store;
    private volatile RunState state;
    private volatile Step step = Step.NONE;
    private @Nullable ShellCall<?> call;
    private boolean suspended;

    Job(RunState state, RunStore store) {
        this.id = state.id();
        this.state = state;
        this.store = store;
    }

    RunState state() {
        return state;
    }

    Step step() {
        return step;
    }

    /** Waits for a change that is being stored, so the answer is never behind what is on disk. */
    synchronized boolean hasEnded() {
        return state.status().hasEnded();
    }

    void run(Shell shell, Supplier<Limits> limits) {
        RunState queued = state;
        try (Workspace work = store.workspace()) {
            long seconds = limits.get().get("run_seconds");
            ShellCall<Path> calculation = new ShellCall<>("qalyx-run-" + id, () -> calculate(shell, work));
            try {
                if (start(calculation)) {
                    complete(calculation.within(seconds));
                }
            } catch (TimeoutException late) {
                fail(
                        "The run was stopped at the limit of " + seconds
                                + " seconds. Ask for less, or raise the limit 'run_seconds' in config/limits.properties.",
                        List.of());
            } catch (InputException faulty) {
                fail("The model has faults.", faulty.faults());
            }
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            if (isWanted()) {
                LOG.error("Run {} failed", id, failure);
                fail(explain(failure), List.of());
            }
        } finally {
            requeueIfSuspended(queued);
        }
    }

    /** Ends the run, unless it has ended. The end is stored first, so that no restart brings the run back. */
    synchronized void cancel() throws IOException {
        if (!state.status().hasEnded()) {
            change(state.becoming(RunStatus.CANCELLED));
            interrupt();
        }
    }

    /** Stops the work and leaves the run to the next start of the service. */
    synchronized void suspend() {
        suspended = true;
        interrupt();
    }

    private Path calculate(Shell shell, Workspace work) throws IOException {
        Submission submission = store.submission(id);
        RunOptions options = new RunOptions(
                submission.seed(),
                Runtime.getRuntime().availableProcessors(),
                (label, done, total) -> step = new Step(label, done, total));
        Report report = shell.run(work.unpack(submission), options);
        step = new Step("Writing the results", 0, 1);
        shell.write(report, work.draft());
        return work.draft();
    }

    private synchronized boolean isWanted() {
        return !suspended && !state.status().hasEnded();
    }

    private synchronized boolean start(ShellCall<?> calculation) throws IOException {
        if (!isWanted()) {
            return false;
        }
        change(state.started());
        call = calculation;
        return true;
    }

    private synchronized void complete(Path draft) throws IOException {
        if (isWanted()) {
            Disk.publish(draft, store.results(id));
            end(state.becoming(RunStatus.DONE));
        }
    }

    private synchronized void fail(String error, List<Fault> faults) {
        if (isWanted()) {
            end(state.ended(RunStatus.FAILED, error, faults));
        }
    }

    private synchronized void requeueIfSuspended(RunState queued) {
        if (suspended && state.status() == RunStatus.RUNNING) {
            end(queued);
        }
    }

    private void end(RunState last) {
        try {
            change(last);
        } catch (IOException failure) {
            state = last;
            LOG.error(
                    "Run {} is {}, but that could not be stored",
                    id,
                    last.status().label(),
                    failure);
        }
    }

    private void change(RunState next) throws IOException {
        store.save(next);
        state = next;
        LOG.info("Run {} is {}", id, next.status().label());
    }

    private void interrupt() {
        if (call != null) {
            call.cancel();
        }
    }

    private static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            return "The service ran out of memory. Use fewer draws, or ask whoever runs it to allow more.";
        }
        if (failure instanceof InputException) {
            return "The service's settings have a fault. Its log has the details.";
        }
        return failure instanceof IOException
                ? "The service could not read or write this run's files. Its log has the details."
                : "Qalyx or one of its plug-ins failed. This is a defect, not a fault in your input; the service's log has the details.";
    }
}
