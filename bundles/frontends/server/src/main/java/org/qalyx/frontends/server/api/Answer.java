package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.qalyx.api.Fault;

/** An HTTP response. Its body is a stream, so that a large file is never held in memory. */
record Answer(int status, Map<String, String> headers, long length, InputStream body) {
    private static final String JSON = "application/json";
    private static final String POLICY = "Content-Security-Policy";
    private static final String RETRY_SECONDS = "5";
    private static final Map<String, String> TYPES = Map.of(
            "json",
            JSON,
            "csv",
            "text/csv; charset=utf-8",
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    static Answer json(int status, JsonNode json) throws IOException {
        return json(status, Json.bytes(json));
    }

    static Answer json(int status, byte[] json) {
        return new Answer(status, headers(JSON), json.length, new ByteArrayInputStream(json));
    }

    static Answer error(int status, String error, List<Fault> faults) throws IOException {
        JsonNode json = Json.object().put("error", error).set("faults", Json.faults(faults));
        Answer answer = json(status, json);
        return status == Refusal.BUSY || status == Refusal.STOPPING
                ? answer.with("Retry-After", RETRY_SECONDS)
                : answer;
    }

    /** Only the report is shown, in a sandbox where its scripts cannot reach the service. Any other file is saved. */
    static Answer file(String name, Path file) throws IOException {
        if (name.equals("report.html")) {
            return stream("text/html; charset=utf-8", file)
                    .with(POLICY, "sandbox allow-scripts allow-downloads allow-modals; frame-ancestors 'self'")
                    .with("X-Frame-Options", "SAMEORIGIN");
        }
        String saved = URLEncoder.encode(name.substring(name.lastIndexOf('/') + 1), StandardCharsets.UTF_8)
                .replace("+", "%20");
        return stream(TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream"), file)
                .with("Content-Disposition", "attachment; filename*=UTF-8''" + saved);
    }

    Answer with(String header, String value) {
        Map<String, String> all = new LinkedHashMap<>(headers);
        all.put(header, value);
        return new Answer(status, all, length, body);
    }

    private static Answer stream(String type, Path file) throws IOException {
        return new Answer(200, headers(type), Files.size(file), Files.newInputStream(file));
    }

    private static Map<String, String> headers(String type) {
        return Map.of(
                "Content-Type",
                type,
                "X-Content-Type-Options",
                "nosniff",
                "Cache-Control",
                "no-store",
                POLICY,
                "sandbox allow-downloads; default-src 'none'");
    }
}
