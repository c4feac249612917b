package org.qalyx.frontends.server.api;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;

/** Checks and comparisons, whose callers wait for the answer. Few run at once, few wait, and none runs for long. */
final class QuickWork {
    private final Supplier<Limits> limits;
    private final Semaphore turns;
    private final Set<ShellCall<?>> admitted = new HashSet<>();
    private final long atOnce;
    private boolean closed;

    QuickWork(Supplier<Limits> limits) {
        this.limits = limits;
        atOnce = Math.min(limits.get().get("checks_at_once"), Integer.MAX_VALUE);
        turns = new Semaphore((int) atOnce, true);
    }

    byte[] answer(Callable<byte[]> work) throws IOException {
        Limits now = limits.get();
        long seconds = now.get("check_seconds");
        ShellCall<byte[]> call = new ShellCall<>("qalyx-check", work);
        admit(call, now.get("queued_checks"));
        try {
            if (!turns.tryAcquire(seconds, TimeUnit.SECONDS)) {
                throw busy();
            }
            try {
                return call.within(seconds);
            } finally {
                turns.release();
            }
        } catch (TimeoutException late) {
            throw new InputException(
                    Location.NOWHERE,
                    "This was stopped at the limit of " + seconds + " seconds.",
                    "Submit the model as a run, which finds the same faults, or raise the limit 'check_seconds' in config/limits.properties.");
        } catch (CancellationException stopped) {
            throw Refusal.stopping();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw Refusal.stopping();
        } finally {
            leave(call);
        }
    }

    synchronized void close() {
        closed = true;
        admitted.forEach(ShellCall::cancel);
    }

    private synchronized void admit(ShellCall<?> call, long mostQueued) {
        if (closed) {
            throw Refusal.stopping();
        }
        if (admitted.size() - atOnce >= mostQueued) {
            throw busy();
        }
        admitted.add(call);
    }

    private synchronized void leave(ShellCall<?> call) {
        admitted.remove(call);
    }

    private static Refusal busy() {
        return new Refusal(Refusal.BUSY, "Too many checks are under way. Try again shortly.");
    }
}
