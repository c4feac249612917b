package org.qalyx.frontends.server.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class RoutesTest {
    @TempDir
    Path temporary;

    private Bench api;

    @BeforeEach
    void open() {
        api = new Bench(temporary.resolve("data"), Map.of());
    }

    @AfterEach
    void close() {
        api.close();
    }

    @Test
    void theOpenApiDocumentAndTheRoutesAgree() throws Exception {
        JsonNode document = api.get("/openapi.json");
        Set<String> documented = new TreeSet<>();
        for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
            path.getValue()
                    .fieldNames()
                    .forEachRemaining(method -> documented.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey()));
        }
        assertEquals(
                new TreeSet<>(api.routes.all().stream()
                        .map(route -> route.method() + " " + route.template())
                        .toList()),
                documented);
        document.findValuesAsText("$ref")
                .forEach(reference ->
                        assertTrue(document.at(reference.substring(1)).isObject(), reference));
        JsonNode schemas = document.at("/components/schemas");
        JsonNode run = api.ended(api.submit("fault"));
        Map.of(
                        "Run",
                        run,
                        "Fault",
                        run.at("/faults/0"),
                        "Health",
                        api.get("/health"),
                        "Error",
                        api.get("/nothing"),
                        "Submission",
                        api.get("/runs/" + run.path("id").asText() + "/submission"))
                .forEach((name, sent) -> assertEquals(keys(schemas.path(name).path("properties")), keys(sent), name));
        assertEquals(
                Json.texts(Stream.of(RunStatus.values()).map(RunStatus::label).toList()),
                schemas.at("/Run/properties/status/enum"));
        for (Route route : api.routes.all()) {
            int status = api.status(
                    route.method(), route.template().replace("{id}", "x").replace("{name}", "y"));
            assertTrue(
                    document.path("paths")
                            .path(route.template())
                            .path(route.method().toLowerCase(Locale.ROOT))
                            .path("responses")
                            .has("" + status),
                    route + " " + status);
        }
    }

    @Test
    void namesThatCouldLeaveTheFolderOrMeanTwoThingsAreRefused() throws Exception {
        for (String name : List.of(
                "../a.csv",
                "a/../../b",
                temporary.resolve("a.csv").toString(),
                "a\\b",
                "C:a",
                "",
                "a//b",
                "a/",
                ".",
                ".hidden",
                "a\0",
                "a\nb",
                "NUL.csv",
                "a.",
                "a ",
                "x".repeat(201),
                "MODEL.yaml",
                "model.yaml/b",
                "method.JAR")) {
            assertEquals(422, withFile(name, new byte[1]).status(), name);
        }
        assertEquals(
                422,
                withFile("trial.xlsx", "PK\3\4META-INF/MANIFEST.MF".getBytes(StandardCharsets.UTF_8))
                        .status());
        assertEquals(0, api.get("/runs").path("runs").size());
    }

    @Test
    void anyBytesComeBackAsTheyWereSent() throws Exception {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            byte[] bytes = new byte[random.nextInt(4)];
            random.nextBytes(bytes);
            String id =
                    Bench.json(withFile("data/my trial.csv", bytes)).path("id").asText();
            assertArrayEquals(
                    bytes,
                    SubmissionReader.read(api.get("/runs/" + id + "/submission"))
                            .files()
                            .get("data/my trial.csv"));
        }
    }

    @Test
    void badRequestsGetTheirOwnStatus() throws Exception {
        String good = Bench.submission("quick");
        for (String body : List.of("{", good + "x", "{\"files\": [], " + good.substring(1))) {
            assertEquals(400, api.call("POST", "/runs", body).status(), body);
        }
        for (String extra : List.of(
                "\"seed\": 1.5",
                "\"seed\": 99999999999999999999",
                "\"override\": []",
                "\"overrides\": \"a=1\"",
                "\"scenarios\": [1]",
                "\"model\": \"other.yaml\"")) {
            assertEquals(
                    422,
                    api.call("POST", "/runs", "{" + extra + ", " + good.substring(1))
                            .status(),
                    extra);
        }
        for (String body : List.of(
                "",
                "[]",
                "{}",
                good.replace("quick", "!").replace("text", "base64"),
                good.replace("quick", "\\ud800"))) {
            assertEquals(422, api.call("POST", "/runs", body).status(), body);
        }
        assertTrue(Bench.json(api.call("POST", "/runs", "{\"files\": [1, 2, 3, 4, 5, 6]}"))
                .toString()
                .contains("submission_files"));
        assertEquals(
                413,
                api.call("POST", "/check", Bench.submission("x".repeat(10_000))).status());
        for (String address :
                List.of("/runs?limit=0", "/runs?limit=1001", "/runs?limit=x", "/runs?before=x", "/diff?a=x")) {
            assertEquals(400, api.status("GET", address), address);
        }
        assertEquals("POST, GET", api.call("PUT", "/runs", "").headers().get("Allow"));
    }

    @Test
    void aModelReadsOnlyWhatWasSentWithIt() throws Exception {
        Path outside = Files.writeString(temporary.resolve("outside.yaml"), "only_outside: [");
        for (String name : List.of(outside.toString(), "../../../../outside.yaml")) {
            JsonNode fault = Bench.json(api.call("POST", "/check", Bench.submission("include: '" + name + "'")))
                    .at("/faults/0");
            assertEquals("model.yaml", fault.path("file").asText(), fault.toString());
            assertEquals("include", fault.path("path").asText());
            assertFalse(
                    fault.toString().contains("scratch") || fault.toString().contains("only_outside"),
                    fault.toString());
        }
    }

    @Test
    void onlyListedFilesAreServedAndOnlyTheReportIsShown() throws Exception {
        String id = api.ended(api.submit("quick")).path("id").asText();
        String files = "/runs/" + id + "/files/";
        Map<String, String> report = headers(files + "report.html");
        assertTrue(report.get("Content-Type").startsWith("text/html"));
        assertTrue(report.get("Content-Security-Policy").startsWith("sandbox allow-scripts"));
        assertFalse(report.get("Content-Security-Policy").contains("allow-same-origin"));
        Map<String, String> sent = headers(files + "inputs/report.html");
        assertEquals("application/octet-stream", sent.get("Content-Type"));
        assertTrue(sent.get("Content-Disposition").startsWith("attachment"));
        for (String address : List.of(
                files + "../../format",
                files + ".qalyx-files",
                files + "inputs",
                "/runs/../files/format",
                "/runs/..",
                "/diff?a=..&b=" + id)) {
            assertEquals(404, api.status("GET", address), address);
        }
        assertEquals(404, api.status("DELETE", "/runs/.."));
    }

    @Test
    void anExampleIsASubmission() throws Exception {
        Path folder = Files.createDirectories(temporary.resolve("examples/hip"));
        for (String name : List.of("hip/model.yaml", "hip/life.csv", "hip/README.md", "../model.yaml")) {
            Files.writeString(folder.resolveSibling(name), "name: Hips");
        }
        assertEquals(
                "{\"examples\":[{\"id\":\"hip\",\"name\":\"Hips\"}]}",
                api.get("/examples").toString());
        assertEquals(List.of("model.yaml", "life.csv"), api.get("/examples/hip").findValuesAsText("name"));
        assertEquals(
                200,
                api.call("POST", "/check", api.get("/examples/hip").toString()).status());
        assertEquals(404, api.status("GET", "/examples/.."));
    }

    private Map<String, String> headers(String address) throws IOException {
        Answer answer = api.call("GET", address, "");
        answer.body().close();
        return answer.headers();
    }

    private Answer withFile(String name, byte[] content) throws IOException {
        JsonNode json = Json.read(Bench.submission("quick").getBytes(StandardCharsets.UTF_8));
        json.withArrayProperty("files")
                .addObject()
                .put("name", name)
                .put("base64", Base64.getEncoder().encodeToString(content));
        return api.call("POST", "/runs", json.toString());
    }

    private static Set<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }
}
