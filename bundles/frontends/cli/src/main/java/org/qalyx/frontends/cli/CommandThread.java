package org.qalyx.frontends.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Runs one command on a thread of its own, and prints either its reply or, after Ctrl-C, one line. */
final class CommandThread {
    /** Formulas are compiled and evaluated by recursion. */
    private static final long STACK_BYTES = 256L << 20;

    private static final long GRACE_MILLISECONDS = 2000;

    private final Terminal terminal;
    private final ProgressBar progress;
    private final FutureTask<Reply> task;
    private final Thread worker;
    private final AtomicBoolean answered = new AtomicBoolean();
    private final CountDownLatch ended = new CountDownLatch(1);

    CommandThread(Terminal terminal, ProgressBar progress, Callable<Reply> command) {
        this.terminal = terminal;
        this.progress = progress;
        task = new FutureTask<>(command);
        worker = new Thread(null, task, "qalyx-command", STACK_BYTES);
        worker.setDaemon(true);
    }

    int run() {
        Thread hook = new Thread(this::stop, "qalyx-stop");
        if (!unlessExiting(() -> Runtime.getRuntime().addShutdownHook(hook))) {
            return Reply.STOPPED;
        }
        try {
            worker.start();
            return answer(task.get());
        } catch (ExecutionException e) {
            return answer(Reply.to(Objects.requireNonNullElse(e.getCause(), e), terminal.debug()));
        } catch (InterruptedException e) {
            stop();
            Thread.currentThread().interrupt();
            return Reply.STOPPED;
        } finally {
            ended.countDown();
            unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(hook));
        }
    }

    /** Interrupts the command and gives it time to clean up; a reply that is being printed gets time to finish. */
    void stop() {
        try {
            if (answered.compareAndSet(false, true)) {
                worker.interrupt();
                worker.join(GRACE_MILLISECONDS);
                print(Reply.stopped());
            } else {
                ended.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int answer(Reply reply) {
        return answered.compareAndSet(false, true) ? print(reply) : Reply.STOPPED;
    }

    private int print(Reply reply) {
        progress.close();
        terminal.out().writeBytes(reply.output());
        boolean lost = terminal.out().checkError();
        // Warnings come last, where a long result does not push them off the screen.
        terminal.tell(reply.messages() + (lost ? "The output could not be written in full.\n" : ""));
        return lost ? Reply.FAILED : reply.status();
    }

    private static boolean unlessExiting(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
            return true;
        } catch (IllegalStateException exiting) {
            return false;
        }
    }
}
