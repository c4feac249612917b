package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.launcher.Unzipped.Finished;
import org.qalyx.launcher.Unzipped.Started;

/** The start script and the launcher, from the zip. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
    private static final String HIP = "examples/hip-replacement/model.yaml";

    @TempDir
    private Path folder;

    private Unzipped qalyx;

    @BeforeEach
    void unzip() throws IOException {
        qalyx = new Unzipped(folder);
    }

    @Test
    void runsTheExampleThroughASymbolicLink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(qalyx.script()));
        Finished run =
                qalyx.start(Map.of(), List.of(link.toString(), "run", HIP)).finish();
        assertEquals(0, run.status(), run.err());
        assertTrue(run.out().contains("ICER"), run.out());
        assertEquals(List.of(), qalyx.caches());
    }

    @Test
    void fourLaunchesAtOnceGiveTheSameResults() throws Exception {
        List<Started> launches = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            launches.add(qalyx.start("run", HIP, "--json", "--set", "analyses.psa.draws=200"));
        }
        Set<JsonNode> analyses = new HashSet<>();
        for (Started launch : launches) {
            JsonNode result = launch.finish().json();
            // Briggs, Claxton and Sculpher (2006), the hip replacement model for women aged 60.
            assertEquals(512.43, result.at("/base_case/totals/standard/cost").asDouble(), 0.01);
            assertEquals(Shipped.VERSION, result.at("/provenance/qalyx").asText());
            assertTrue(result.at("/analyses/psa/evpi").isNumber());
            analyses.add(result.get("analyses"));
        }
        assertEquals(1, analyses.size());
        assertEquals(List.of(), qalyx.caches());
    }

    @Test
    void makesAnArchiveOfClassesAndReplacesADamagedOne() throws Exception {
        assumeTrue(System.getProperty("java.vm.info").contains("sharing"), "This Java has no archive to build on");
        Path cache = folder.resolve("my cache");
        Path log = folder.resolve("classes.log");
        Map<String, String> environment =
                Map.of("QALYX_CACHE", cache.toString(), "QALYX_JAVA_OPTS", "-Xlog:class+load:file=" + log);
        List<String> check = List.of(qalyx.script().toString(), "check", HIP, "--json");
        String shared = "org.qalyx.core.model.ModelCompiler source: shared objects file";

        JsonNode first = qalyx.start(environment, check).finish().json();
        Path archive = onlyFileIn(cache);
        assertTrue(Files.readString(log).contains(shared));

        byte[] half = Arrays.copyOf(Files.readAllBytes(archive), (int) Files.size(archive) / 2);
        Files.delete(archive);
        Files.write(archive, half);
        Finished second = qalyx.start(environment, check).finish();
        assertEquals(first, second.json());
        assertEquals("", second.err());
        assertTrue(Files.size(onlyFileIn(cache)) > half.length);
        assertTrue(Files.readString(log).contains(shared));
    }

    private static Path onlyFileIn(Path cache) throws IOException {
        try (Stream<Path> listing = Files.list(cache)) {
            List<Path> files = listing.toList();
            assertEquals(1, files.size(), files::toString);
            return files.get(0);
        }
    }

    @Test
    @Timeout(120)
    void aSignalLeavesNoCacheAndNoStackTrace() throws Exception {
        Started launch = qalyx.start("run", HIP, "--threads", "1", "--set", "analyses.psa.draws=1000000");
        while (qalyx.caches().isEmpty() && launch.process().isAlive()) {
            Thread.sleep(10);
        }
        launch.process().destroy();
        Finished run = launch.finish();
        assertNotEquals(0, run.status());
        assertFalse(run.err().contains("\tat "), run.err());
        assertEquals(List.of(), qalyx.caches());
    }

    @Test
    void opensAFileWithAnAccentInItsNameUnderTheCLocale() throws Exception {
        Path model = Shipped.modelWithPrice(folder.resolve("model.yaml"), "250");
        // The shell makes the name, since this JVM may itself run under the C locale.
        String script = "name=\"$1.$(printf 'co\\303\\273t').yaml\"; cp \"$1\" \"$name\"; \"$0\" run --json \"$name\";"
                + " status=$?; rm \"$name\"; exit $status";
        Finished run = qalyx.start(
                        Map.of("LC_ALL", "C"),
                        List.of("sh", "-c", script, qalyx.script().toString(), model.toString()))
                .finish();
        assertEquals(250, run.json().at("/base_case/totals/treat/cost").asDouble());
    }

    @Test
    void obeysTheLimitsInItsConfigFolder() throws Exception {
        Path limits = qalyx.home().resolve("config/limits.properties");
        Files.writeString(limits, Files.readString(limits).replaceAll("(?m)^draws = .*", "draws = 7"));
        Finished run = qalyx.run("run", HIP);
        assertEquals(2, run.status());
        assertTrue(run.err().contains("'draws' is 7"), run.err());
    }

    @Test
    void explainsAMissingOrOldJava() throws Exception {
        Path old = Files.createDirectories(folder.resolve("jdk 11/bin"));
        Path java = Files.writeString(old.resolve("java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
        assertTrue(java.toFile().setExecutable(true));
        Map<Path, String> causes = Map.of(old.getParent(), "is older", folder, "has no bin/java");
        for (Path home : causes.keySet()) {
            Finished run = qalyx.start(
                            Map.of("JAVA_HOME", home.toString()),
                            List.of(qalyx.script().toString()))
                    .finish();
            assertEquals(1, run.status());
            assertTrue(run.err().contains("Java 17 or later") && run.err().contains(causes.get(home)), run.err());
        }
    }
}
