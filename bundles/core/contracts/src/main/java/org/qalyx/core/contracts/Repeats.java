package org.qalyx.core.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Compares the bits of repeated calls. Outputs are arrays, or anything else that has equality. */
final class Repeats {
    static final String CHECK = "the same input gives the same bits, also from two threads";
    static final long STACK_BYTES = 64L << 20;
    private static final int ROUNDS = 20;

    private Repeats() {}

    /** For calls that are quick enough to repeat often, which gives a race more chances to show. */
    static void often(Supplier<Object> call) {
        Object first = call.get();
        Stop.require(
                Objects.deepEquals(first, call.get()),
                "A second call gave another result. Keep no state, and use no clock or random numbers of your own.");
        inTwoThreads(first, call, ROUNDS);
    }

    static void once(Object first, Supplier<Object> call) {
        inTwoThreads(first, call, 1);
    }

    private static void inTwoThreads(Object first, Supplier<Object> call, int rounds) {
        Phaser start = new Phaser(2);
        List<FutureTask<Boolean>> tasks = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            FutureTask<Boolean> task = new FutureTask<>(() -> {
                start.arriveAndAwaitAdvance();
                return IntStream.range(0, rounds).allMatch(round -> Objects.deepEquals(first, call.get()));
            });
            Thread thread = new Thread(null, task, "qalyx-contract-" + i, STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
            tasks.add(task);
        }
        // Both must end before the next check begins.
        List<Optional<Throwable>> thrown = tasks.stream().map(Repeats::failure).toList();
        for (Optional<Throwable> failure : thrown) {
            if (failure.orElse(null) instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure.orElse(null) instanceof Error error) {
                throw error;
            }
        }
    }

    private static Optional<Throwable> failure(FutureTask<Boolean> task) {
        try {
            Stop.require(
                    task.get(),
                    "Repeated from two threads at once, it gave another result. Keep no state, and use no clock or random numbers of your own.");
            return Optional.empty();
        } catch (Stop different) {
            return Optional.of(different);
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause();
            return Optional.of(
                    cause instanceof RuntimeException || cause instanceof Error
                            ? cause
                            : new IllegalStateException(cause));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.of(new CancellationException());
        }
    }
}
