package org.qalyx.spark.executor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.qalyx.api.Argument;
import org.qalyx.api.Arguments;
import org.qalyx.api.InputException;
import org.qalyx.api.Signature;
import org.qalyx.api.execution.Connection;
import org.qalyx.api.execution.Executor;

/** Runs tasks on Apache Spark, which is no OSGi bundle and is therefore loaded beside the framework. */
@Component(property = "name=spark")
public final class SparkExecutor implements Executor {
    private static final String MASTER = "master";
    private static final String WAIT = "qalyx.spark.wait";

    private final BundleContext context;

    @Activate
    public SparkExecutor(BundleContext context) {
        this.context = context;
    }

    @Override
    public Signature signature() {
        return Signature.of(
                "Runs the simulation as tasks of Apache Spark.",
                Argument.of(
                        Argument.Kind.TEXT, MASTER, "The master: spark://HOST:PORT, or local[N] for N threads here."));
    }

    @Override
    public Connection open(Arguments arguments) {
        String url = arguments.text(MASTER);
        // spark-submit has checked its master, and knows further kinds.
        boolean submitted = Boolean.getBoolean("qalyx.spark.submitted");
        Optional<Master> master = Master.parse(url);
        if (master.isEmpty() && !submitted) {
            throw arguments.fault(
                    MASTER,
                    "'" + url + "' is not the address of a Spark master.",
                    "Write spark://HOST:PORT, or local[N] for N threads here. For YARN or Kubernetes, use spark-submit.");
        }
        Function<String, InputException> unavailable = clause -> arguments.fault(
                MASTER,
                "The Spark master " + url + " cannot be used: " + clause + ".",
                "Check the address, and that the master is running and has free workers. Or run without Spark.");
        if (master.isPresent() && !master.get().answers()) {
            throw unavailable.apply("nothing answers at that address");
        }
        Duration patience = patience(arguments);
        Path home = Path.of(context.getProperty("qalyx.home"));
        Path jar = home.resolve("spark/qalyx-spark.jar");
        if (!Files.isRegularFile(jar)) {
            throw arguments.fault(
                    MASTER, "The file " + jar + " is missing.", "Unpack the Spark package of Qalyx into " + home + ".");
        }
        try {
            ClassLoader spark = submitted
                    ? new URLClassLoader("spark", new URL[] {jar.toUri().toURL()}, ClassLoader.getSystemClassLoader())
                    : loadSpark(jar, arguments);
            Path archive = Files.createTempFile("qalyx-spark-", ".zip");
            archive.toFile().deleteOnExit();
            Shipment.write(archive, home, Path.of(context.getProperty("qalyx.config")), context.getBundles());
            boolean loopback = master.map(Master::isLoopback).orElse(url.startsWith("local"));
            return new SparkConnection(spark, unavailable, url, loopback, archive, jar, patience);
        } catch (IOException e) {
            throw new UncheckedIOException("Qalyx could not be packed for Spark: " + e, e);
        }
    }

    private static Duration patience(Arguments arguments) {
        String seconds = System.getProperty(WAIT, "60");
        if (!seconds.matches("[1-9]\\d{0,5}")) {
            throw arguments.fault(
                    MASTER, WAIT + " is '" + seconds + "'.", "Give a whole number of seconds, from 1 to 999999.");
        }
        return Duration.ofSeconds(Integer.parseInt(seconds));
    }

    private static ClassLoader loadSpark(Path ours, Arguments arguments) throws IOException {
        String home = Objects.requireNonNullElse(System.getenv("SPARK_HOME"), "");
        List<URL> jars = new ArrayList<>(List.of(ours.toUri().toURL()));
        if (!home.isEmpty() && Files.isDirectory(Path.of(home, "jars"))) {
            try (Stream<Path> files = Files.list(Path.of(home, "jars"))) {
                for (Path file : files.sorted().toList()) {
                    jars.add(file.toUri().toURL());
                }
            }
        }
        ClassLoader loader =
                new URLClassLoader("spark", jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        if (loader.getResource("org/apache/spark/SparkContext.class") == null) {
            throw arguments.fault(
                    MASTER,
                    home.isEmpty() ? "SPARK_HOME is not set." : "SPARK_HOME is '" + home + "', which holds no Spark.",
                    "Set it to the folder of Apache Spark, in the version that the cluster runs.");
        }
        System.getProperties().putIfAbsent("log4j2.configurationFile", "classpath:org/qalyx/spark/log4j2.properties");
        return loader;
    }
}
