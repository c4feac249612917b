package org.qalyx.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;

/**
 * One application on Spark. The plug-in knows it by the JDK's interfaces alone: a function from a job and its tasks to
 * their results, and a supplier of the number of cores. An {@link UncheckedIOException} means that the cluster is not
 * to be had; its message is a clause for the user.
 */
public final class Driver implements BiFunction<byte[], List<byte[]>, List<byte[]>>, IntSupplier, AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final long POLL_MILLIS = 100;

    private final JavaSparkContext context;
    private final Duration patience;
    private @Nullable Broadcast<Job> lastJob;

    /** Connects. The archive holds the installation for the executors, and the jar holds this class. */
    public Driver(String master, boolean loopback, Path archive, Path jar, Duration patience) {
        this.patience = patience;
        context = connect(settings(master, loopback, archive, jar), patience);
        try {
            // With dynamic allocation, executors come only when there is work.
            if (!context.getConf().getBoolean("spark.dynamicAllocation.enabled", false)) {
                awaitExecutor();
            }
        } catch (RuntimeException e) {
            context.close();
            throw e;
        }
    }

    private static SparkConf settings(String master, boolean loopback, Path archive, Path jar) {
        if (loopback) {
            // Otherwise Spark looks up this machine's address on the network.
            Utils.setCustomHostname(LOOPBACK);
        }
        SparkConf settings = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "Qalyx")
                .set("spark.ui.enabled", "false")
                .set("spark.ui.showConsoleProgress", "false");
        if (loopback) {
            settings.set("spark.driver.host", LOOPBACK)
                    .set("spark.driver.bindAddress", LOOPBACK)
                    .setExecutorEnv("SPARK_LOCAL_IP", LOOPBACK);
        }
        append(settings, "spark.archives", archive.toUri() + "#" + Task.FOLDER);
        if (!settings.contains("spark.submit.deployMode")) {
            append(settings, "spark.jars", jar.toUri().toString());
        }
        return settings;
    }

    private static void append(SparkConf settings, String key, String entry) {
        String others = settings.get(key, "");
        settings.set(key, (others.isEmpty() ? "" : others + ",") + entry.replace(",", "%2C"));
    }

    private static JavaSparkContext connect(SparkConf settings, Duration patience) {
        FutureTask<JavaSparkContext> start = new FutureTask<>(() -> new JavaSparkContext(settings));
        Thread thread = new Thread(start, "qalyx-spark-start");
        thread.setDaemon(true);
        thread.start();
        try {
            return start.get(patience.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw unavailable("it did not accept the application within " + patience.toSeconds() + " seconds");
        } catch (ExecutionException e) {
            throw unavailable("Spark did not start (" + reason(e) + ")");
        } catch (InterruptedException e) {
            throw stopped();
        } finally {
            start.cancel(true);
        }
    }

    private void awaitExecutor() {
        long deadline = System.nanoTime() + patience.toNanos();
        // The driver is listed as an executor too.
        while (!context.isLocal() && context.statusTracker().getExecutorInfos().length < 2) {
            if (context.sc().isStopped()) {
                throw unavailable("it ended the application");
            }
            if (System.nanoTime() - deadline > 0) {
                throw unavailable("it offered no executor for " + patience.toSeconds() + " seconds");
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                throw stopped();
            }
        }
    }

    @Override
    public int getAsInt() {
        return context.defaultParallelism();
    }

    @Override
    public List<byte[]> apply(byte[] job, List<byte[]> tasks) {
        if (tasks.isEmpty()) {
            return List.of();
        }
        Future<List<byte[]>> results = context.parallelize(new ArrayList<>(tasks), tasks.size())
                .map(new Task(broadcast(job)))
                .collectAsync();
        try {
            while (true) {
                try {
                    return new ArrayList<>(results.get(1, TimeUnit.SECONDS));
                } catch (TimeoutException stillRunning) {
                    // Spark would wait for ever for a cluster that has lost all its workers.
                    awaitExecutor();
                }
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException("A task failed on Spark: " + reason(e), e);
        } catch (InterruptedException e) {
            throw stopped();
        } finally {
            if (!results.isDone() && !context.sc().isStopped()) {
                results.cancel(true);
            }
        }
    }

    /** A job may come again with further tasks. Spark removes a broadcast once nothing refers to it. */
    private synchronized Broadcast<Job> broadcast(byte[] job) {
        if (lastJob == null || !Arrays.equals(lastJob.value().bytes(), job)) {
            lastJob = context.broadcast(new Job(job.clone()));
        }
        return lastJob;
    }

    @Override
    public void close() {
        context.close();
    }

    private static String reason(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return Objects.requireNonNullElse(root.getMessage(), root.toString())
                .lines()
                .findFirst()
                .orElse("");
    }

    private static UncheckedIOException unavailable(String clause) {
        return new UncheckedIOException(clause, new IOException(clause));
    }

    private static CancellationException stopped() {
        Thread.currentThread().interrupt();
        return new CancellationException("Stopped.");
    }
}
