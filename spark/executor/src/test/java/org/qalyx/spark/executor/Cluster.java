package org.qalyx.spark.executor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A standalone master and two workers of one core each, as processes on loopback. */
final class Cluster implements AutoCloseable {
    static final String HOST = "127.0.0.1";
    static final String SMALL_JVM = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";

    private final Path folder;
    private final Path sparkHome;
    private final List<Process> processes = new ArrayList<>();
    private final Map<Path, Process> workers = new LinkedHashMap<>();
    private final int port = freePort();

    Cluster(Path folder, Path sparkHome) throws IOException {
        this.folder = folder;
        this.sparkHome = sparkHome;
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
            return socket.getLocalPort();
        }
    }

    String url() {
        return "spark://" + HOST + ":" + port;
    }

    void start() throws Exception {
        // Spark's launcher takes a folder without this file for a source tree.
        Files.writeString(sparkHome.resolve("RELEASE"), "");
        Path log = folder.resolve("master.log");
        launch(log, "master.Master", "--port", "" + port);
        await("the master", () -> read(log).contains("I have been elected leader"));
        for (String name : List.of("first", "second")) {
            Path work = folder.resolve(name);
            workers.put(
                    work,
                    launch(
                            folder.resolve(name + ".log"),
                            "worker.Worker",
                            "--cores",
                            "1",
                            "--memory",
                            "512m",
                            "--work-dir",
                            work.toString(),
                            url()));
        }
        await(
                "two workers",
                () -> read(log)
                                .lines()
                                .filter(line -> line.contains("Registering worker"))
                                .count()
                        >= 2);
    }

    private Process launch(Path log, String daemon, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(SMALL_JVM.split(" ")));
        command.addAll(List.of(
                "-Xmx256m",
                "-Djava.io.tmpdir=" + folder,
                "-Dspark.master.rest.enabled=false",
                "-cp",
                sparkHome + "/jars/*",
                "org.apache.spark.deploy." + daemon,
                "--host",
                HOST,
                "--webui-port",
                "0"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        sparkHome.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    /** Returns the logs of the executors that either worker has started. */
    Set<Path> executorLogs() throws IOException {
        Set<Path> logs = new TreeSet<>();
        for (Path work : workers.keySet()) {
            for (File application : work.toFile().listFiles()) {
                for (File executor : application.listFiles()) {
                    logs.add(executor.toPath().resolve("stderr"));
                }
            }
        }
        return logs;
    }

    /** Kills, without warning, the worker and the executor to which a log belongs. */
    void killOwnerOf(Path log) {
        workers.forEach((work, worker) -> {
            if (log.startsWith(work)) {
                kill(worker);
            }
        });
    }

    static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    static String read(Path log) throws IOException {
        return Files.exists(log) ? new String(Files.readAllBytes(log), StandardCharsets.UTF_8) : "";
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!condition.call()) {
            assertTrue(System.nanoTime() - deadline < 0, "Waited in vain for " + what);
            Thread.sleep(20);
        }
    }

    @Override
    public void close() {
        processes.forEach(Cluster::kill);
    }
}
