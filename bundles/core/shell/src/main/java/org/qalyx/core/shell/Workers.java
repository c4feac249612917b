package org.qalyx.core.shell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Runs numbered tasks on several threads. Results, and the failure that is reported, do not depend on how many. */
final class Workers {
    private static final ThreadLocal<Boolean> INSIDE_TASK = ThreadLocal.withInitial(() -> false);
    /** Formulas are evaluated by recursion. */
    private static final long STACK_BYTES = 64L << 20;

    private static final long MILLIS_BETWEEN_UPDATES = 100;
    private static final int LONG_COLUMN = 1 << 16;

    private final int threads;
    private final Progress progress;

    Workers(int threads, Progress progress) {
        this.threads = threads;
        this.progress = progress;
    }

    static boolean insideTask() {
        return INSIDE_TASK.get();
    }

    /** Does work, and all that it would spread over threads, on one thread with a stack deep enough for formulas. */
    static <T> T alone(Supplier<T> work) {
        List<T> result = new ArrayList<>();
        new Workers(1, Progress.NONE).new Job(1, index -> result.add(work.get())).run("");
        return result.get(0);
    }

    Progress progress() {
        return progress;
    }

    static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    <T> List<T> map(String label, int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        if (count <= 1 || INSIDE_TASK.get()) {
            for (int index = 0; index < count; index++) {
                stopIfCancelled();
                results.set(index, task.apply(index));
            }
        } else {
            new Job(count, index -> results.set(index, task.apply(index))).run(label);
        }
        return results;
    }

    /** Clearing long columns takes time enough to be worth sharing out. */
    double[][] newColumns(int count, int length) {
        return length < LONG_COLUMN
                ? new double[count][length]
                : map("Making room", count, column -> new double[length]).toArray(double[][]::new);
    }

    /** Computes in parallel, and hands over the results in order, one at a time, without keeping them. */
    <T> void inOrder(String label, int count, IntFunction<T> task, Consumer<T> consumer) {
        Turns turns = new Turns(2 * threads);
        map(label, count, index -> {
            try {
                T result = task.apply(index);
                turns.take(index, () -> consumer.accept(result));
                return index;
            } catch (RuntimeException | Error failure) {
                turns.abandonAfter(index);
                throw failure;
            }
        });
    }

    /** Runs actions in the order of their turns. A few may be left waiting, so that their threads can go on. */
    private static final class Turns {
        private final int mostWaiting;
        private final Map<Integer, Runnable> waiting = new HashMap<>();
        private int next;
        private int last = Integer.MAX_VALUE;

        Turns(int mostWaiting) {
            this.mostWaiting = mostWaiting;
        }

        synchronized void take(int turn, Runnable action) {
            try {
                while (turn - next >= mostWaiting && turn < last && next < last) {
                    wait();
                }
            } catch (InterruptedException interrupted) {
                throw new CancellationException();
            }
            waiting.put(turn, action);
            for (Runnable due = waiting.remove(next); due != null; due = waiting.remove(next)) {
                due.run();
                next++;
                notifyAll();
            }
        }

        synchronized void abandonAfter(int failed) {
            last = Math.min(last, failed);
            notifyAll();
        }
    }

    private final class Job {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger done = new AtomicInteger();
        private final TreeMap<Integer, Throwable> failures = new TreeMap<>();

        Job(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        void run(String label) {
            List<Thread> started = new ArrayList<>();
            try {
                for (int i = 0; i < Math.min(threads, count); i++) {
                    Thread thread = new Thread(null, this::work, "qalyx-worker-" + i, STACK_BYTES);
                    thread.setDaemon(true);
                    thread.start();
                    started.add(thread);
                }
                for (Thread thread : started) {
                    do {
                        progress.update(label, Math.min(done.get(), count - 1), count);
                        thread.join(MILLIS_BETWEEN_UPDATES);
                    } while (thread.isAlive());
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } finally {
                next.set(count);
                started.forEach(Thread::interrupt);
                progress.update(label, count, count);
            }
            if (!failures.isEmpty()) {
                if (failures.firstEntry().getValue() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failures.firstEntry().getValue();
            }
        }

        /** Tasks start in order and those under way finish, so the earliest failure is always among those found. */
        private void work() {
            INSIDE_TASK.set(true);
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    task.accept(index);
                    done.incrementAndGet();
                } catch (RuntimeException | Error failure) {
                    next.set(count);
                    synchronized (failures) {
                        failures.put(index, failure);
                    }
                }
            }
        }
    }
}
