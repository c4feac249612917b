package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.qalyx.api.Fault;

/**
 * What is stored about a run, besides its submission and its results.
 *
 * @param starts how often it was begun, not counting attempts that an orderly stop ended
 * @param error why it ended without results; otherwise empty
 */
record RunState(
        String id, String name, RunStatus status, Instant submitted, int starts, String error, List<Fault> faults) {
    static RunState read(String id, JsonNode json) throws IOException {
        try {
            return new RunState(
                    id,
                    json.path("name").asText(),
                    RunStatus.valueOf(json.path("status").asText().toUpperCase(Locale.ROOT)),
                    Instant.parse(json.path("submitted").asText()),
                    json.path("starts").asInt(),
                    json.path("error").asText(""),
                    Json.faults(json.path("faults")));
        } catch (IllegalArgumentException | DateTimeException damaged) {
            throw new IOException("The state of the run " + id + " is damaged", damaged);
        }
    }

    RunState started() {
        return new RunState(id, name, RunStatus.RUNNING, submitted, starts + 1, "", List.of());
    }

    RunState becoming(RunStatus next) {
        return ended(next, "", List.of());
    }

    RunState ended(RunStatus end, String why, List<Fault> found) {
        return new RunState(id, name, end, submitted, starts, why, found);
    }

    ObjectNode json() {
        ObjectNode json = Json.object()
                .put("id", id)
                .put("name", name)
                .put("status", status.label())
                .put("submitted", submitted.toString())
                .put("error", error.isEmpty() ? null : error);
        json.set("faults", Json.faults(faults));
        return json;
    }
}
