package org.qalyx.spark.executor;

import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.qalyx.api.InputException;
import org.qalyx.api.execution.Connection;

/** Calls the driver, which lives in Spark's class loader and so is known by the JDK's interfaces alone. */
final class SparkConnection implements Connection {
    private final ClassLoader spark;
    private final Function<String, InputException> unavailable;
    private final Object driver;

    /** The function words the error for a cluster that is not to be had. */
    SparkConnection(ClassLoader spark, Function<String, InputException> unavailable, Object... settings) {
        this.spark = spark;
        this.unavailable = unavailable;
        driver = inSpark(() -> spark.loadClass("org.qalyx.spark.Driver")
                .getConstructor(String.class, boolean.class, Path.class, Path.class, Duration.class)
                .newInstance(settings));
    }

    @Override
    public int parallelism() {
        return inSpark(((IntSupplier) driver)::getAsInt);
    }

    @Override
    @SuppressWarnings("unchecked")
    public List<byte[]> run(byte[] job, List<byte[]> tasks) {
        return inSpark(() -> ((BiFunction<byte[], List<byte[]>, List<byte[]>>) driver).apply(job, tasks));
    }

    /** Leaves the class loader open, since Spark's shutdown hooks load from it. */
    @Override
    public void close() {
        inSpark(() -> {
            ((AutoCloseable) driver).close();
            return driver;
        });
    }

    /** Spark finds classes, and hands them to its threads, through the context class loader. */
    private <T> T inSpark(Callable<T> call) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(spark);
        try {
            return call.call();
        } catch (Exception e) {
            Throwable failure = e instanceof InvocationTargetException ? e.getCause() : e;
            if (failure instanceof UncheckedIOException) {
                throw unavailable.apply(String.valueOf(failure.getMessage()));
            }
            throw failure instanceof RuntimeException plain
                    ? plain
                    : new IllegalStateException("Spark failed: " + failure, failure);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
