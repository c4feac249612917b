package org.qalyx.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code bin/qalyx serve} on a free port of loopback. All that it may change lies in one folder, which a later one can take over. */
final class Served implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static final int POLLS = 1200;

    private final Path folder;
    private final Optional<String> token;
    private final Process process;
    private final URI address;

    /** Returns once the service is ready. */
    Served(Path folder, Optional<String> token, String... options) throws Exception {
        this.folder = folder;
        this.token = token;
        List<String> all = new ArrayList<>(List.of("--port=0", "--json", "--data=" + data()));
        all.addAll(List.of(options));
        Unzipped.Started started = launch(folder, token, all);
        process = started.process();
        try {
            await(
                    "the address",
                    () -> !process.isAlive() || Files.readString(started.out()).endsWith("\n"));
            assertTrue(process.isAlive(), Files.readString(started.err()));
            address =
                    URI.create(JSON.readTree(started.out().toFile()).get("url").asText());
        } catch (Exception | AssertionError failure) {
            process.destroyForcibly();
            throw failure;
        }
    }

    /** Starts the command with just these options, and does not wait for it. */
    static Unzipped.Started launch(Path folder, Optional<String> token, List<String> options) throws IOException {
        Path out = Files.createTempFile(Files.createDirectories(folder), "out", ".txt");
        Path err = Files.createTempFile(folder, "err", ".txt");
        List<String> command =
                new ArrayList<>(List.of(Shipped.HOME.resolve("bin/qalyx").toString(), "serve"));
        command.addAll(options);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.remove("QALYX_TOKEN");
        token.ifPresent(secret -> environment.put("QALYX_TOKEN", secret));
        environment.put("QALYX_CACHE", "off");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("QALYX_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + folder);
        environment.put("QALYX_CONFIG", config(folder).toString());
        environment.put("QALYX_SITE_PLUGINS", folder.resolve("site").toString());
        environment.put("QALYX_USER_PLUGINS", folder.resolve("user").toString());
        return new Unzipped.Started(builder.start(), out, err);
    }

    /** Returns the folder's own copy of the shipped config, which a test may edit before or after the start. */
    static Path config(Path folder) throws IOException {
        Path copy = Files.createDirectories(folder).resolve("config");
        if (!Files.exists(copy)) {
            Path shipped = Shipped.HOME.resolve("config");
            try (Stream<Path> files = Files.walk(shipped)) {
                for (Path file : files.toList()) {
                    Files.copy(file, copy.resolve(shipped.relativize(file)));
                }
            }
        }
        return copy;
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        for (int i = 0; !condition.call(); i++) {
            assertTrue(i < POLLS, "Waited in vain for " + what);
            Thread.sleep(50);
        }
    }

    URI address() {
        return address;
    }

    Path data() {
        return folder.resolve("data");
    }

    /** Returns a watched folder, which does not exist until a test makes it. */
    Path plugins() {
        return folder.resolve("site");
    }

    String log() throws IOException {
        return Files.readString(data().resolve("logs/qalyx.log"));
    }

    HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(address.resolve(path));
    }

    HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = anonymous(path);
        token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        return request;
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return CLIENT.send(request.build(), BodyHandlers.ofString());
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return json(request(path));
    }

    JsonNode post(String path, Object body) throws IOException, InterruptedException {
        return json(request(path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body))));
    }

    /** Ends the process as {@code kill -9} does. */
    void kill() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }

    @Override
    public void close() throws InterruptedException {
        process.destroy();
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            kill();
            fail("The service did not stop");
        }
    }

    private JsonNode json(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = send(request);
        assertEquals(2, response.statusCode() / 100, response.body());
        return JSON.readTree(response.body());
    }
}
