package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real service, killed twice with a run under way and another waiting behind it. */
@DisabledOnOs(OS.WINDOWS)
class ServiceKillIT {
    @TempDir
    private Path folder;

    @Test
    void noAcceptedRunIsLostOrHalfWritten() throws Exception {
        Files.writeString(Served.config(folder).resolve("limits.properties"), "runs_at_once = 1");
        String finished;
        String endless;
        String waiting;
        JsonNode results;
        try (Served first = start()) {
            JsonNode small = first.get("/api/examples/hip-replacement");
            ((ObjectNode) small).putArray("overrides").add("analyses={psa: {draws: 20}}");
            finished = submit(first, small);
            assertEquals("done", end(first, finished));
            results = first.get("/api/runs/" + finished + "/files/results.json");

            ObjectNode large = ((ObjectNode) first.get("/api/examples/breast-cancer")).put("model", "des.yaml");
            large.putArray("overrides").add("structure.patients=1000000000");
            endless = submit(first, large);
            awaitProgress(first, endless);
            waiting = submit(first, small);
            first.kill();
        }
        try (Served second = start()) {
            awaitProgress(second, endless);
            assertEquals("queued", status(second, waiting));
            second.kill();
        }
        try (Served third = start()) {
            Unzipped.Started rival =
                    Served.launch(folder, Optional.empty(), List.of("--port=0", "--data=" + third.data()));
            Unzipped.Finished refused = rival.finish();
            assertNotEquals(0, refused.status());
            assertTrue(refused.err().contains("in use by another Qalyx service"), refused.err());

            assertEquals("done", end(third, waiting));
            JsonNode runs = third.get("/api/runs");
            assertEquals(List.of(waiting, endless, finished), runs.findValuesAsText("id"));
            assertEquals(List.of("done", "interrupted", "done"), runs.findValuesAsText("status"));
            assertFalse(Files.exists(third.data().resolve("runs").resolve(endless)));
            assertEquals(results, third.get("/api/runs/" + finished + "/files/results.json"));
            assertEquals(results, third.get("/api/runs/" + waiting + "/files/results.json"));
            assertExposuresAreListed(third);
        }
        Path stored = folder.resolve("data/runs").resolve(waiting);
        Unzipped.Finished again = new Unzipped(folder).run("reproduce", stored.toString(), "--json");
        assertTrue(again.json().path("identical").asBoolean(), again.out());
    }

    /** As the example's file has them. */
    private static void assertExposuresAreListed(Served service) throws Exception {
        JsonNode check = service.post("/api/check", service.get("/api/examples/waning"));
        assertEquals(
                List.of("curves.baseline", "variables.effect"),
                check.get("exposures").findValuesAsText("path").stream()
                        .sorted()
                        .toList());
        for (JsonNode exposure : check.get("exposures")) {
            assertEquals(5, exposure.get("evidence").asDouble());
            assertEquals(
                    exposure.get("is_curve").asBoolean() ? "hold" : "revert",
                    exposure.at("/extrapolation/method").asText());
        }
        assertEquals(check.get("scenarios_checked"), check.get("scenarios"));
    }

    private Served start() throws Exception {
        return new Served(folder, Optional.empty());
    }

    private static String submit(Served service, JsonNode submission) throws Exception {
        return service.post("/api/runs", submission).get("id").asText();
    }

    private static String status(Served service, String id) throws Exception {
        return service.get("/api/runs/" + id).get("status").asText();
    }

    private static String end(Served service, String id) throws Exception {
        Served.await("the end of a run", () -> !status(service, id).matches("queued|running"));
        return status(service, id);
    }

    private static void awaitProgress(Served service, String id) throws Exception {
        Served.await("progress", () -> {
            JsonNode run = service.get("/api/runs/" + id);
            assertTrue(run.get("status").asText().matches("queued|running"), run.toString());
            return run.at("/progress/total").asLong() > 0;
        });
    }
}
