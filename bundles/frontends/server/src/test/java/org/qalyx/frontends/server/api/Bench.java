package org.qalyx.frontends.server.api;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.qalyx.api.InputException;
import org.qalyx.api.Limits;
import org.qalyx.api.Location;
import org.qalyx.api.analysis.Report;
import org.qalyx.api.result.Result;
import org.qalyx.core.shell.Catalogue;
import org.qalyx.core.shell.Commands;
import org.qalyx.core.shell.InstalledPlugin;
import org.qalyx.core.shell.ModelRequest;
import org.qalyx.core.shell.Shell;
import org.qalyx.core.source.SiteLimits;

/**
 * The API without HTTP, on a shell that does what its model file says: "wait" until it is interrupted, "crash",
 * "fault", or anything else to finish at once. A model that starts with "include" goes to the real shell.
 */
final class Bench implements AutoCloseable {
    final Semaphore waiting = new Semaphore(0);
    final Semaphore interrupted = new Semaphore(0);
    final RunService service;
    final Routes routes;
    private final Shell real = new Commands(NoPlugins::new, SiteLimits::defaults, "test");

    Bench(Path data, Map<String, Long> changed) {
        Map<String, Long> limits = new HashMap<>(Map.of(
                "submission_bytes",
                10_000L,
                "submission_files",
                5L,
                "queued_runs",
                100L,
                "runs_at_once",
                1L,
                "run_seconds",
                600L,
                "queued_checks",
                0L,
                "checks_at_once",
                1L,
                "check_seconds",
                600L));
        limits.putAll(changed);
        Shell shell = (Shell) Proxy.newProxyInstance(
                Shell.class.getClassLoader(),
                new Class<?>[] {Shell.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "run", "check" -> obey((ModelRequest) arguments[0]);
                    case "write" -> write((Path) arguments[1]);
                    case "diff" ->
                        report(new Result("")
                                .put(
                                        "compared",
                                        Stream.of(arguments)
                                                .map(run -> ((Path) run)
                                                        .getFileName()
                                                        .toString())
                                                .toList()));
                    default -> report(new Result("").put("plugins", List.of()));
                });
        service = new RunService(shell, data, () -> new Limits(limits));
        routes = new Routes(service, shell, new Examples(data.resolveSibling("examples")));
    }

    static String submission(String model) {
        ObjectNode json = Json.object();
        json.putArray("files").addObject().put("name", "model.yaml").put("text", model);
        return json.toString();
    }

    static JsonNode json(Answer answer) throws IOException {
        try (InputStream body = answer.body()) {
            return Json.read(body.readAllBytes());
        }
    }

    Answer call(String method, String address, String body) throws IOException {
        String[] parts = address.split("[?&=]");
        Map<String, String> query = new HashMap<>();
        for (int i = 1; i < parts.length; i += 2) {
            query.put(parts[i], parts[i + 1]);
        }
        return routes.answer(new Route.Request(
                method, parts[0], query, new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8))));
    }

    int status(String method, String address) throws IOException {
        return call(method, address, "").status();
    }

    JsonNode get(String address) throws IOException {
        return json(call("GET", address, ""));
    }

    String submit(String model) throws IOException {
        Answer answer = call("POST", "/runs", submission(model));
        assertEquals(202, answer.status());
        return json(answer).path("id").asText();
    }

    String statusOf(String id) throws IOException {
        return get("/runs/" + id).path("status").asText();
    }

    JsonNode ended(String id) throws Exception {
        while (List.of("queued", "running").contains(statusOf(id))) {
            Thread.sleep(2);
        }
        return get("/runs/" + id);
    }

    @Override
    public void close() {
        service.close();
    }

    private Report obey(ModelRequest request) throws IOException {
        String model = Files.readString(request.file());
        if (model.startsWith("include")) {
            return real.check(request);
        }
        switch (model) {
            case "crash" -> throw new StackOverflowError("private detail");
            case "fault" -> throw new InputException(new Location("model.yaml", 3, 7), "Wrong.", "Mend it.");
            case "wait" -> {
                waiting.release();
                try {
                    new CountDownLatch(1).await();
                } catch (InterruptedException expected) {
                    // It goes on to return a report, as a careless plug-in would.
                    interrupted.release();
                }
            }
            default -> {}
        }
        return report(new Result("").put("valid", true));
    }

    private static Path write(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("inputs"));
        for (String name : List.of("results.json", "report.html", "inputs/report.html", ".qalyx-files")) {
            Files.writeString(folder.resolve(name), "{}");
        }
        return folder;
    }

    private static Report report(Result result) {
        return new Report(result, Optional.empty());
    }

    private static final class NoPlugins implements Catalogue {
        @Override
        public List<InstalledPlugin> installed() {
            return List.of();
        }

        @Override
        public void close() {}
    }
}
