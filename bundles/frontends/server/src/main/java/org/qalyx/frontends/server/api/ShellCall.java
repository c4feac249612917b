package org.qalyx.frontends.server.api;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.LoggerFactory;

/**
 * One use of the shell, on a thread of its own. The shell needs a deep stack, and is stopped by an interrupt, which
 * would break off the caller's writes to the store.
 */
final class ShellCall<T> {
    private static final long STACK_BYTES = 256L << 20;
    private static final long GRACE_MILLISECONDS = 5000;

    private final FutureTask<T> task;
    private final Thread thread;

    ShellCall(String name, Callable<T> work) {
        task = new FutureTask<>(work);
        thread = new Thread(null, task, name, STACK_BYTES);
        thread.setDaemon(true);
    }

    /** Does the work, and throws what it threw, or a {@link CancellationException}. */
    T within(long seconds) throws TimeoutException, IOException {
        thread.start();
        try {
            return task.get(seconds, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure.getCause() instanceof IOException unwritten) {
                throw unwritten;
            }
            throw new IllegalStateException(failure.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            cancel();
            if (!awaitEnd(thread, GRACE_MILLISECONDS)) {
                LoggerFactory.getLogger(ShellCall.class)
                        .warn("{} was told to stop and has not yet; its results will be dropped", thread.getName());
            }
        }
    }

    void cancel() {
        task.cancel(true);
    }

    static boolean awaitEnd(Thread thread, long milliseconds) {
        try {
            thread.join(milliseconds);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }
}
