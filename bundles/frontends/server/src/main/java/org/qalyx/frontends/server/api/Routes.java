package org.qalyx.frontends.server.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import org.qalyx.api.InputException;
import org.qalyx.core.shell.Shell;
import org.slf4j.LoggerFactory;

/** The operations of the API, and the answers to their failures. */
final class Routes {
    private static final int OK = 200;
    private static final int USUAL_PAGE = 50;
    private static final int LARGEST_PAGE = 1000;

    private final RunService runs;
    private final List<Route> routes;

    Routes(RunService runs, Shell shell, Examples examples) {
        this.runs = runs;
        routes = List.of(
                Route.of("GET", "/health", (path, request) -> Answer.json(OK, runs.health())),
                Route.of("GET", "/openapi.json", (path, request) -> Answer.json(OK, openApi())),
                Route.of("GET", "/plugins", (path, request) -> Answer.json(OK, Json.bytes(shell.plugins()))),
                Route.of("GET", "/examples", (path, request) -> Answer.json(OK, examples.list())),
                Route.of(
                        "GET",
                        "/examples/{id}",
                        (path, request) ->
                                Answer.json(OK, examples.open(path.group("id")).json())),
                Route.of("POST", "/check", (path, request) -> Answer.json(OK, runs.check(submission(request)))),
                Route.of("POST", "/runs", (path, request) -> submit(request)),
                Route.of("GET", "/runs", (path, request) -> list(request)),
                Route.of("GET", "/runs/{id}", (path, request) -> Answer.json(OK, runs.run(path.group("id")))),
                Route.of("DELETE", "/runs/{id}", (path, request) -> delete(path.group("id"))),
                Route.of(
                        "POST", "/runs/{id}/cancel", (path, request) -> Answer.json(OK, runs.cancel(path.group("id")))),
                Route.of(
                        "GET",
                        "/runs/{id}/submission",
                        (path, request) -> Answer.json(
                                OK, runs.submission(path.group("id")).json())),
                Route.of(
                        "GET",
                        "/runs/{id}/files/{name}",
                        (path, request) ->
                                Answer.file(path.group("name"), runs.file(path.group("id"), path.group("name")))),
                Route.of(
                        "GET",
                        "/diff",
                        (path, request) -> Answer.json(OK, runs.diff(request.required("a"), request.required("b")))));
    }

    List<Route> all() {
        return routes;
    }

    Answer answer(Route.Request request) throws IOException {
        try {
            return dispatch(request);
        } catch (Refusal refusal) {
            return Answer.error(refusal.status, String.valueOf(refusal.getMessage()), List.of());
        } catch (InputException faulty) {
            int count = faulty.faults().size();
            return Answer.error(
                    Refusal.FAULTY, count == 1 ? "A fault was found." : count + " faults were found.", faulty.faults());
        } catch (IOException | RuntimeException failure) {
            LoggerFactory.getLogger(Routes.class).error("A request failed", failure);
            return Answer.error(
                    500, "The service failed. This is not a fault in your input; its log has the details.", List.of());
        }
    }

    private Answer dispatch(Route.Request request) throws IOException {
        List<String> allowed = new ArrayList<>();
        for (Route route : routes) {
            Matcher path = route.pattern().matcher(request.path());
            if (path.matches()) {
                if (route.method().equals(request.method())) {
                    return route.handler().answer(path, request);
                }
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            throw new Refusal(Refusal.UNKNOWN, "There is no such address. /api/openapi.json lists them.");
        }
        return Answer.error(Refusal.WRONG_METHOD, "This address takes " + String.join(" or ", allowed) + ".", List.of())
                .with("Allow", String.join(", ", allowed));
    }

    private Submission submission(Route.Request request) throws IOException {
        return SubmissionReader.read(request.body(), runs.limits());
    }

    private Answer submit(Route.Request request) throws IOException {
        ObjectNode run = runs.submit(submission(request));
        return Answer.json(202, run)
                .with("Location", "/api/runs/" + run.path("id").asText());
    }

    private Answer delete(String id) throws IOException {
        runs.delete(id);
        return Answer.json(OK, Json.object().put("deleted", id));
    }

    private Answer list(Route.Request request) throws IOException {
        int limit = request.parameter("limit")
                .map(text -> text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0)
                .orElse(USUAL_PAGE);
        if (limit < 1 || limit > LARGEST_PAGE) {
            throw new Refusal(Refusal.MALFORMED, "'limit' must be a whole number from 1 to " + LARGEST_PAGE + ".");
        }
        Optional<String> before = request.parameter("before");
        if (!before.map(RunIds::isValid).orElse(true)) {
            throw new Refusal(Refusal.MALFORMED, "'before' must be the id of a run.");
        }
        ObjectNode json = Json.object();
        json.putArray("runs").addAll(runs.newest(limit, before));
        return Answer.json(OK, json);
    }

    private static byte[] openApi() throws IOException {
        try (InputStream document = Objects.requireNonNull(Routes.class.getResourceAsStream("openapi.json"))) {
            return document.readAllBytes();
        }
    }
}
