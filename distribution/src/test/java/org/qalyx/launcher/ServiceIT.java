package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One service on loopback, with a token: its guards, its watched folders and a run. */
@DisabledOnOs(OS.WINDOWS)
class ServiceIT {
    private static final String TOKEN = "a-token-for-this-test-only";
    private static final int LIMIT = 20_000;

    @TempDir
    private static Path folder;

    private static Served service;

    @BeforeAll
    static void start() throws Exception {
        Files.writeString(Served.config(folder).resolve("limits.properties"), "submission_bytes = " + LIMIT);
        Files.writeString(settings(), "log_level = debug");
        Files.copy(
                Shipped.EXAMPLE_PLUGINS.resolve("log-uniform.jar"),
                Files.createDirectory(folder.resolve("user")).resolve("early.jar"));
        Files.writeString(
                Served.config(folder).resolve("allowed-plugins.sha256"),
                allowing("log-uniform.jar") + allowing("frechet.jar"));
        service = new Served(folder, Optional.of(TOKEN));
        assertTrue(isListed("log-uniform"), "What a folder holds at the start is loaded before the address is printed");
    }

    @AfterAll
    static void stop() throws Exception {
        service.close();
        String log = service.log();
        assertTrue(log.contains("org.eclipse.jetty") && log.contains("The service is stopping"), log);
        assertFalse(log.contains(TOKEN));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.getFileName().toString().matches("(qalyx|fileinstall)-.*"))
                            .toList());
        }
    }

    @Test
    void runsAModelFromSubmissionToResult() throws Exception {
        String model = Files.readString(Shipped.modelWithPrice(folder.resolve("model.yaml"), "250"));
        String run = "/api/runs/"
                + service.post("/api/runs", Map.of("files", List.of(Map.of("name", "model.yaml", "text", model))))
                        .get("id")
                        .asText();
        Served.await("the run", () -> !service.get(run).get("status").asText().matches("queued|running"));
        JsonNode result = service.get(run + "/files/results.json");
        assertEquals(250, result.at("/base_case/totals/treat/cost").asDouble());
    }

    @Test
    void theApiNeedsTheTokenAndThePageDoesNot() throws Exception {
        assertEquals("127.0.0.1", service.address().getHost());
        assertEquals(200, status(service.anonymous("/")));
        assertEquals(200, status(service.request("/api/health")));
        for (String path :
                List.of("/api/health", "/api", "/%61pi/health", "/api;x/health", "/api/health?token=" + TOKEN)) {
            assertEquals(401, status(service.anonymous(path)), path);
        }
        assertEquals(401, status(service.anonymous("/api/health").header("Authorization", "Bearer " + TOKEN + "x")));
    }

    @Test
    void theTokenBuysACookieThatScriptsCannotRead() throws Exception {
        assertEquals(401, status(service.anonymous("/api/session").POST(BodyPublishers.noBody())));
        String set = service.send(service.request("/api/session").POST(BodyPublishers.noBody()))
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow();
        assertTrue(set.contains("; HttpOnly") && set.contains("; SameSite=Strict") && !set.contains(TOKEN), set);
        String cookie = set.substring(0, set.indexOf(';'));
        assertEquals(200, status(service.anonymous("/api/health").header("Cookie", cookie)));
        assertEquals(401, status(service.anonymous("/api/health").header("Cookie", cookie + "0")));
    }

    @Test
    void refusesAnotherOrigin() throws Exception {
        String own = "http://" + service.address().getAuthority();
        assertEquals(200, status(service.request("/api/health").header("Origin", own)));
        for (String origin : List.of("http://other.example", "null", "http://127.0.0.1:1", own + ".example")) {
            assertEquals(403, status(service.request("/api/health").header("Origin", origin)), origin);
        }
    }

    @Test
    void refusesAnotherHostNameUntilTheSettingsAllowIt() throws Exception {
        assertTrue(pageAs("localhost:9000").startsWith("HTTP/1.1 200"));
        assertTrue(pageAs("models.example").startsWith("HTTP/1.1 403"));
        Files.writeString(settings(), "log_level = debug\nallowed_hosts = models.example");
        Served.await("the new name", () -> pageAs("models.example").startsWith("HTTP/1.1 200"));
        Files.writeString(settings(), "allowed_host = other.example");
        Served.await("a warning", () -> service.log().contains("there is no setting 'allowed_host'"));
        assertTrue(pageAs("models.example").startsWith("HTTP/1.1 200"));
        assertTrue(pageAs("other.example").startsWith("HTTP/1.1 403"));
    }

    @Test
    void limitsTheSizeOfARequestWhetherOrNotItIsStated() throws Exception {
        for (int size : List.of(LIMIT, LIMIT + 1)) {
            byte[] body = "x".repeat(size).getBytes(StandardCharsets.UTF_8);
            for (HttpRequest.BodyPublisher sent : List.of(
                    BodyPublishers.ofByteArray(body),
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
                // The servlet has no such address, so only the guard can answer 413.
                assertEquals(
                        size > LIMIT ? 413 : 404,
                        status(service.request("/api/nothing").POST(sent)));
            }
        }
        assertEquals(413, status(service.anonymous("/").POST(BodyPublishers.ofString("x"))));
    }

    @Test
    void restrainsTheBrowserAndNamesNoSoftware() throws Exception {
        for (HttpRequest.Builder request : List.of(
                service.anonymous("/"),
                service.anonymous("/api/health"),
                service.anonymous("/").DELETE())) {
            HttpResponse<String> response = service.send(request);
            assertEquals(Optional.of("nosniff"), response.headers().firstValue("X-Content-Type-Options"));
            assertTrue(response.headers()
                    .firstValue("Content-Security-Policy")
                    .orElseThrow()
                    .contains("frame-ancestors"));
            assertEquals(Optional.empty(), response.headers().firstValue("Server"));
            assertFalse(response.body().matches("(?is).*(jetty|servlet).*"), response.body());
        }
        String malformed = pageAs("not a name");
        assertTrue(malformed.startsWith("HTTP/1.1 400"), malformed);
        assertFalse(malformed.matches("(?is).*(jetty|\\.java).*"), malformed);
        assertEquals(405, status(service.request("/").method("TRACE", BodyPublishers.noBody())));
    }

    @Test
    void takesNoPluginOverHttp() throws Exception {
        byte[] jar = Files.readAllBytes(Shipped.EXAMPLE_PLUGINS.resolve("half-life.jar"));
        assertEquals(405, status(service.request("/api/plugins").POST(BodyPublishers.ofByteArray(jar))));
        assertFalse(service.log().contains("half-life"));
    }

    @Test
    void followsAFolderThatIsMadeLaterAndExplainsABrokenJar() throws Exception {
        assertFalse(isListed("frechet"));
        Path jar = Files.copy(
                Shipped.EXAMPLE_PLUGINS.resolve("frechet.jar"),
                Files.createDirectory(service.plugins()).resolve("frechet.jar"));
        Files.writeString(service.plugins().resolve("broken\nforged.jar"), "not a jar");
        Files.writeString(service.plugins().resolve("broken.jar"), "not a jar");
        Served.await("the plug-in", () -> isListed("frechet"));
        Served.await("a warning", () -> service.log().contains("broken.jar cannot be read as a jar file"));
        Served.await("a name kept on its line", () -> service.log().contains("broken\\u000aforged.jar"));
        Files.delete(jar);
        Served.await("its removal", () -> !isListed("frechet"));
    }

    @Test
    void aDroppedJarIsHeldToTheListOfAllowedPlugins() throws Exception {
        Files.copy(Shipped.EXAMPLE_PLUGINS.resolve("antithetic.jar"), folder.resolve("user/unlisted.jar"));
        Served.await("a verdict", () -> service.log().contains("unlisted.jar"));
        assertTrue(service.log().contains("unlisted.jar is not allowed"), service.log());
    }

    @Test
    void aServiceThatCannotStartSaysWhyAndExitsWith2() throws Exception {
        String taken = "--port=" + service.address().getPort();
        // The second port cannot be parsed, so nothing would listen there even if the refusal were lost.
        Map<String, List<String>> calls = Map.of(
                "cannot listen on 127.0.0.1", List.of(taken),
                "so it needs a token", List.of("--host=0.0.0.0", "--port=none"),
                "is watched for plug-ins", List.of(taken, "--data=user/data"));
        for (Map.Entry<String, List<String>> call : calls.entrySet()) {
            Unzipped.Finished refused =
                    Served.launch(folder, Optional.empty(), call.getValue()).finish();
            assertEquals(2, refused.status(), refused.err());
            assertTrue(refused.err().contains(call.getKey()), refused.err());
            assertEquals("", refused.out());
        }
    }

    private static String allowing(String jar) throws Exception {
        byte[] hash =
                MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(Shipped.EXAMPLE_PLUGINS.resolve(jar)));
        return HexFormat.of().formatHex(hash) + "  " + jar + "\n";
    }

    private static Path settings() throws IOException {
        return Served.config(folder).resolve("service/org.qalyx.service.cfg");
    }

    private static boolean isListed(String plugin) throws Exception {
        return service.get("/api/plugins").toString().contains('"' + plugin + '"');
    }

    private static int status(HttpRequest.Builder request) throws Exception {
        return service.send(request).statusCode();
    }

    /** Java's client lets no one set the Host header. */
    private static String pageAs(String host) throws IOException {
        try (Socket socket =
                new Socket(service.address().getHost(), service.address().getPort())) {
            socket.getOutputStream()
                    .write(("GET / HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
