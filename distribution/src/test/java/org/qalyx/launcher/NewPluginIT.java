package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.qalyx.launcher.Unzipped.Finished;

/** From nothing to a result with one's own plug-in, using only the zip and Maven. */
@DisabledOnOs(OS.WINDOWS)
class NewPluginIT {
    @Test
    void aNewProjectBuildsAfterAMoveAndRuns(@TempDir Path folder) throws Exception {
        Unzipped qalyx = new Unzipped(folder);
        Path first = folder.resolve("first");
        qalyx.run("plugins", "new", "extrapolation", "slow-waning", "--folder", first.toString(), "--json")
                .json();
        Path project = Files.move(first, folder.resolve("my methods"));

        // Offline, since the project must need nothing that this build has not already downloaded.
        List<String> maven = new ArrayList<>(List.of(
                Path.of(System.getProperty("build.maven"), "bin", "mvn").toString(),
                "-B",
                "-o",
                "-Dmaven.repo.local=" + System.getProperty("build.repository"),
                "-f",
                project.resolve("pom.xml").toString(),
                "package"));
        String settings = System.getProperty("build.settings", "");
        if (Files.isRegularFile(Path.of(settings))) {
            maven.addAll(List.of("-s", settings));
        }
        Finished build = qalyx.start(Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"), maven)
                .finish();
        assertEquals(0, build.status(), build.out() + build.err());
        assertTrue(build.out().contains("Tests run: 1, Failures: 0"), build.out());

        JsonNode result = qalyx.run(
                        "run",
                        project.resolve("model.yaml").toString(),
                        "--plugins",
                        project.resolve("target/plugins").toString(),
                        "--json")
                .json();
        // The hazard is 0.2 for five years, and then 0.1 + 0.1 * 2^(-t / 3) for three.
        assertEquals(
                Math.exp(-1.3 - 0.15 / Math.log(2)),
                result.at("/base_case/totals/treat/qaly").asDouble(),
                1e-8);
        assertTrue(result.get("provenance").toString().contains("org.example.slow-waning"));
    }
}
