package org.qalyx.core.shell.remote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.qalyx.api.execution.Connection;

/** Hands out the replies to units in order, and sends the next wave of tasks only when the last has been read. */
public final class Waves implements AutoCloseable {
    /** About a second's work, beside which the cost of a task is small. */
    private static final double STEPS_PER_TASK = 2e8;
    /** Several tasks for each core even out their speeds. */
    private static final long TASKS_PER_CORE = 8;

    private static final double MOST_BYTES =
            Math.min(256e6, Runtime.getRuntime().maxMemory() / 16.0);

    private record Answer(WireReader replies, long end) {}

    private final Connection connection;
    private final byte[] job;
    private final Units units;
    private final LongConsumer progress;
    private final Deque<Answer> answers = new ArrayDeque<>();
    private long next;

    /** The progress hears how many units are done. */
    public Waves(Connection connection, byte[] job, Units units, LongConsumer progress) {
        this.connection = connection;
        this.job = job;
        this.units = units;
        this.progress = progress;
    }

    /** Returns the reply to the next unit, which must be read to its end, or throws its fault. */
    public WireReader next() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (!answers.isEmpty() && answers.element().end() == next) {
            answers.remove();
        }
        if (answers.isEmpty()) {
            progress.accept(next);
            synchronized (connection) {
                send();
            }
        }
        return Replies.open(answers.element().replies(), next++);
    }

    @Override
    public void close() {
        progress.accept(units.count());
    }

    private void send() {
        int cores = Math.max(1, connection.parallelism());
        double fitting = MOST_BYTES / (Double.BYTES * units.numbers());
        double wave = Math.min((double) (units.count() - next), Math.max(1, Math.floor(fitting)));
        int each = (int) Math.ceil(Math.min(wave / cores, STEPS_PER_TASK / units.steps()));
        long end = next + Math.min((long) wave, each * TASKS_PER_CORE * cores);
        List<byte[]> tasks = new ArrayList<>();
        for (long first = next; first < end; first += each) {
            int count = (int) Math.min(each, end - first);
            WireWriter task = new WireWriter().whole(first).integer(count);
            units.description().write(task, first, count);
            tasks.add(task.toBytes());
        }
        List<byte[]> results = connection.run(job, tasks);
        WireReader.require(results.size() == tasks.size());
        for (int task = 0; task < results.size(); task++) {
            answers.add(new Answer(new WireReader(results.get(task)), Math.min(end, next + (task + 1L) * each)));
        }
    }
}
