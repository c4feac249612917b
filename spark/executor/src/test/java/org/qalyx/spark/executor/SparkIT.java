package org.qalyx.spark.executor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The package, installed as its manual says. The expected results are those of the same command without Spark. */
@DisabledOnOs(OS.WINDOWS)
class SparkIT {
    private static final Path ROOT = Path.of(System.getProperty("project.root")).normalize();
    private static final Path SPARK_HOME = ROOT.resolve("spark/tasks/target/spark-home");
    private static final String MODEL = """
            format: 1
            name: A price from a plug-in
            horizon: 20 years
            outcomes: {cost: {discount: 3%}, qaly: {discount: 3%}}
            decision: {threshold: 20000}
            strategies:
              usual: {price: 0, risk: p_death}
              treat: {price: c_drug, risk: p_death * 0.8}
            parameters:
              c_drug: {distribution: log-uniform, min: 100, max: 10000}
              p_death: {distribution: beta, events: 10, n: 100}
            structure:
              type: markov
              cycle: 1 year
              counting: end
              start: alive
              states:
                alive: {per_year: {cost: price, qaly: 0.8}, to: {dead: risk}}
                dead: {label: Dead}
            analyses:
              psa: {draws: 20000}
            """;

    /** Three evaluations that are large enough to be sent: the base case, the draws, and the outer loop. */
    private static final String PATIENTS = MODEL.replace("type: markov", "type: microsim\n  patients: 16500")
            .replace(
                    "draws: 20000}",
                    "draws: 3}\n  evppi: {groups: {risk: [p_death]}, method: nested, outer: 20, inner: 100}");

    @TempDir
    static Path folder;

    private final List<Process> commands = new ArrayList<>();

    private record Run(Process process, Path out, Path err) {
        String output(int status) throws Exception {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "The command did not end");
            assertEquals(status, process.exitValue(), errors());
            return Cluster.read(out);
        }

        String errors() throws IOException {
            return Cluster.read(err);
        }
    }

    @BeforeAll
    static void install() throws IOException {
        Path home = folder.resolve("our qalyx");
        copy(ROOT.resolve("distribution/target/qalyx"), home);
        try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("shipped.zip")))) {
            copy(zip.getPath("/"), home);
        }
        Path plugins = Files.createDirectory(folder.resolve("in-house"));
        Files.copy(ROOT.resolve("plugins-examples/target/plugins/log-uniform.jar"), plugins.resolve("ours.jar"));
        Files.writeString(folder.resolve("model.yaml"), MODEL);
        Files.writeString(folder.resolve("patients.yaml"), PATIENTS);
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file).toString());
                Files.createDirectories(target.getParent());
                Files.copy(file, target);
            }
        }
    }

    @AfterEach
    void stopCommands() {
        commands.forEach(Cluster::kill);
    }

    @Test
    void aClusterGivesTheLocalBitsForPatientsNestedLoopsAndDrawsEvenIfAWorkerIsKilled() throws Exception {
        String local = run("model.yaml", "off").output(0);
        String localPatients = run("patients.yaml", "off").output(0);
        assertTrue(localPatients.contains("\"evppi\""), localPatients);
        assertTrue(local.contains("\"psa\""), local);
        try (Cluster cluster = new Cluster(Files.createDirectory(folder.resolve("cluster")), SPARK_HOME)) {
            cluster.start();
            Run whole = run("patients.yaml", "info", "--executor", "spark", "--master", cluster.url());
            assertEquals(localPatients, whole.output(0));
            assertEquals(
                    3,
                    whole.errors()
                            .lines()
                            .filter(line -> line.contains("Got job"))
                            .count(),
                    whole.errors());
            Set<Path> earlier = cluster.executorLogs();
            assertEquals(2, earlier.size());
            for (Path log : earlier) {
                assertTrue(Cluster.read(log).contains("Finished task"), "No task ran in " + log);
            }

            Run disturbed = run("model.yaml", "info", "--executor", "spark", "--master", cluster.url());
            // An executor's first task boots Qalyx, and so lasts long enough to be caught.
            Cluster.await("a running task", () -> {
                for (Path log : cluster.executorLogs()) {
                    if (!earlier.contains(log) && Cluster.read(log).contains("Running task")) {
                        cluster.killOwnerOf(log);
                        return true;
                    }
                }
                return !disturbed.process().isAlive();
            });
            assertEquals(local, disturbed.output(0));
            // Spark numbers a task's attempts after the point.
            assertTrue(
                    Pattern.compile("Finished task \\d+\\.1 in stage")
                            .matcher(disturbed.errors())
                            .find(),
                    disturbed.errors());
        }
    }

    @Test
    void aMasterThatIsNotThereIsRefused() throws Exception {
        String url = "spark://" + Cluster.HOST + ":" + Cluster.freePort();
        assertRefused(url, url + " cannot be used: nothing answers");
    }

    @Test
    void aMalformedMasterIsRefused() throws Exception {
        assertRefused("spark://" + Cluster.HOST, "is not the address of a Spark master");
    }

    private void assertRefused(String master, String message) throws Exception {
        Run run = run("model.yaml", "off", "--executor", "spark", "--master", master);
        assertEquals("", run.output(2));
        assertTrue(run.errors().contains(message), run.errors());
    }

    private Run run(String model, String logLevel, String... options) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", "our qalyx/bin/qalyx", "run", model, "--json", "--plugins", "in-house"));
        command.addAll(List.of(options));
        Path out = Files.createTempFile(folder, "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.startsWith("QALYX_") || name.startsWith("SPARK_"));
        environment.put("SPARK_HOME", SPARK_HOME.toString());
        environment.put("QALYX_SPARK_LOG", logLevel);
        environment.put("QALYX_USER_PLUGINS", folder.resolve("none").toString());
        // Work starts only once both executors are there, so that both get some.
        environment.put(
                "QALYX_JAVA_OPTS",
                Cluster.SMALL_JVM + " -Xmx512m -Dspark.executor.memory=512m -Dspark.cores.max=2"
                        + " -Dspark.scheduler.minRegisteredResourcesRatio=1 -Dspark.scheduler.maxRegisteredResourcesWaitingTime=120s"
                        + " -Dqalyx.spark.wait=150 -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1"
                        + " -Dspark.executor.defaultJavaOptions=-Djava.io.tmpdir=" + folder);
        Process process = builder.start();
        commands.add(process);
        return new Run(process, out, err);
    }
}
