package org.qalyx.spark;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Runs on an executor. Its first task boots the installation that the driver sent, which then serves all others. */
final class Task implements Function<byte[], byte[]> {
    /** The name under which Spark unpacks the installation. */
    static final String FOLDER = "qalyx";

    private static final long serialVersionUID = 1;

    private static @Nullable BiFunction<byte[], byte[], byte[]> booted;

    private final Broadcast<Job> job;

    Task(Broadcast<Job> job) {
        this.job = job;
    }

    @Override
    public byte[] call(byte[] task) throws IOException, ReflectiveOperationException {
        byte[] bytes = job.value().bytes();
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try {
            BiFunction<byte[], byte[], byte[]> worker = worker();
            thread.setContextClassLoader(worker.getClass().getClassLoader());
            return worker.apply(bytes, task);
        } catch (InvocationTargetException e) {
            throw portable(Objects.requireNonNullElse(e.getCause(), e));
        } catch (RuntimeException e) {
            throw portable(e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** The driver could not read an exception whose class belongs to a bundle. */
    private static IllegalStateException portable(Throwable failure) {
        IllegalStateException plain =
                new IllegalStateException(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
        plain.setStackTrace(failure.getStackTrace());
        return plain;
    }

    @SuppressWarnings("unchecked")
    private static synchronized BiFunction<byte[], byte[], byte[]> worker()
            throws IOException, ReflectiveOperationException {
        if (booted == null) {
            Path home = Path.of(SparkFiles.get(FOLDER)).toRealPath();
            ClassLoader loader = Launcher.of(home);
            Thread.currentThread().setContextClassLoader(loader);
            Object worker = loader.loadClass("org.qalyx.launcher.Worker")
                    .getConstructor(Path.class)
                    .newInstance(home);
            Runtime.getRuntime().addShutdownHook(new Thread(() -> close((AutoCloseable) worker), "qalyx-worker-exit"));
            booted = (BiFunction<byte[], byte[], byte[]>) worker;
        }
        return booted;
    }

    private static void close(AutoCloseable worker) {
        try {
            worker.close();
        } catch (Exception e) {
            System.err.println("Warning: Qalyx did not stop cleanly: " + e);
        }
    }
}
