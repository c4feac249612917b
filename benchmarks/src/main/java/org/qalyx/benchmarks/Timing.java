package org.qalyx.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Wall-clock seconds of repeated runs. */
record Timing(double median, double least, double most, int runs) {
    private static final int LEAST_RUNS = 3;

    /** Warms the tasks up for half of the given time, then times them for the other half. */
    static List<Timing> warm(double seconds, Runnable... tasks) {
        inTurn(seconds / 2, 1, tasks);
        return inTurn(seconds / 2, LEAST_RUNS, tasks);
    }

    /** Times a task that gains nothing from repetition. */
    static Timing cold(int runs, Runnable task) {
        return inTurn(0, runs, task).get(0);
    }

    // Taking turns spreads any change in the machine's speed over all the tasks.
    private static List<Timing> inTurn(double seconds, int leastRounds, Runnable... tasks) {
        List<double[]> rounds = new ArrayList<>();
        long begun = System.nanoTime();
        do {
            double[] round = new double[tasks.length];
            for (int i = 0; i < tasks.length; i++) {
                long start = System.nanoTime();
                tasks[i].run();
                round[i] = since(start);
            }
            rounds.add(round);
        } while (!Setup.SMOKE && (rounds.size() < leastRounds || since(begun) < seconds));
        return IntStream.range(0, tasks.length)
                .mapToObj(i -> of(
                        rounds.stream().mapToDouble(round -> round[i]).sorted().toArray()))
                .toList();
    }

    private static Timing of(double[] sorted) {
        int n = sorted.length;
        return new Timing((sorted[(n - 1) / 2] + sorted[n / 2]) / 2, sorted[0], sorted[n - 1], n);
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    String milliseconds() {
        return Markdown.text("%,.1f (%,.1f to %,.1f; %d)", median * 1e3, least * 1e3, most * 1e3, runs);
    }
}
